import { expose } from 'comlink';
import {
  countriesIn,
  holidaysOf,
  partsOf,
  recogniseRegion,
  regionalHolidays,
} from '../../../formats/table/read/holidays/regions';

const api = { countriesIn, holidaysOf, partsOf, recogniseRegion, regionalHolidays };

export type RegionApi = typeof api;

expose(api);
