import { expose } from 'comlink';
import { countriesIn, holidaysOf, partsOf, recogniseRegion } from '../../../formats/holidays/regions';

const api = { countriesIn, holidaysOf, partsOf, recogniseRegion };

export type RegionApi = typeof api;

expose(api);
