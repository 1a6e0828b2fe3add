/** The design as it is stored: what the user typed, unknown keys included. `compile` gives it its meaning. */
export interface Design {
  format: string;
  version: number;
  name?: string;
  tzdb?: string;
  system: SystemSettings;
  blocks?: Block[];
  connections?: Connection[];
  [key: string]: unknown;
}

export interface SystemSettings {
  startDateTime: string;
  stopDateTime?: string;
  timezone: string;
  workdays?: number[];
  holidays?: DateEntry[];
  extraWorkdays?: DateEntry[];
  withLeapSeconds?: boolean;
  zones?: Record<string, FutureZone>;
  position?: Position;
  [key: string]: unknown;
}

export type DateEntry = string | { date: string; until?: string; name?: string };

export interface FutureZone {
  base: string;
  changes?: { from: string; zone: string }[];
}

export interface Position {
  x: number;
  y: number;
}

export interface Block {
  id: string;
  type: string;
  name?: string;
  color?: string;
  disabled?: boolean;
  position?: Position;
  [key: string]: unknown;
}

export interface Connection {
  from: string;
  to: string;
  [key: string]: unknown;
}
