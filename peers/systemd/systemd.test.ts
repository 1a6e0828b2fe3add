import { testRecordings } from '../schedulers';

testRecordings('systemd', ['systemd']);
