import { testRecordings } from '../schedulers';

testRecordings('robfig-cron', ['kubernetes']);
