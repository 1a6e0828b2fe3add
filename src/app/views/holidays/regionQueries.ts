import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Recognised, Region, RegionHoliday } from '../../../formats/table/read/holidays/regions';
import type { Years } from '../../../formats/table/read/holidays/spans';
import { useSystem } from '../../state/results';
import { RemoteWorker } from '../../state/results/remoteWorker';
import type { RegionApi } from './regionWorker';
import workerUrl from './regionWorker?entry-url';

const worker = new RemoteWorker<RegionApi>(workerUrl);

export interface FirstRegion extends Recognised {
  isRecognised: boolean;
}

/** Where the dialog starts: the region of the design's holidays, or else, unless extending them, its zone's country. */
export function useFirstRegion(isExtending: boolean): UseQueryResult<FirstRegion> {
  const { holidays, clock } = useSystem();
  const [spans, zone] = [holidays.spans.slice(-200), clock.zone.name];
  return useQuery({
    queryKey: ['holidays', 'first', spans, zone, isExtending],
    queryFn: ({ signal }) =>
      worker.ask(async (api) => {
        const found = await api.recogniseRegion(spans, zone, isExtending);
        const region = isExtending ? [] : (await api.countriesIn(zone)).slice(0, 1);
        return { region, unwanted: [], ...found, isRecognised: found !== undefined };
      }, signal),
  });
}

export function useParts(region: Region): UseQueryResult<{ code: string; name: string }[]> {
  return useQuery({
    queryKey: ['holidays', 'parts', region],
    // Not aborted: it is quick, and ending the worker would mean loading the data again.
    queryFn: () => worker.ask((api) => api.partsOf(region)),
  });
}

export function useRegionalHolidays(country: string, year: number, isEnabled: boolean): UseQueryResult<string[]> {
  return useQuery({
    queryKey: ['holidays', 'regional', country, year],
    queryFn: () => worker.ask((api) => api.regionalHolidays(country, year)),
    enabled: isEnabled,
  });
}

export function useRegionHolidays(region: Region, years: Years, isEnabled: boolean): UseQueryResult<RegionHoliday[]> {
  return useQuery({
    queryKey: ['holidays', 'dates', region, years],
    queryFn: ({ signal }) => worker.ask((api) => api.holidaysOf(region, years), signal),
    enabled: isEnabled,
    placeholderData: keepPreviousData,
    structuralSharing: false,
  });
}
