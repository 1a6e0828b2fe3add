import type { Reading } from '../sheet/reading';

export type Point = [seconds: number, value: number];

/** Two columns may share the role of time: a date, and a time of day. */
export const POINT_ROLES = ['time', 'value', 'filter', 'ignore'] as const;

export type PointRole = (typeof POINT_ROLES)[number];

export interface PointReading extends Reading<PointRole, Point> {
  /** Set if times are bare numbers: the seconds that 1 stands for. */
  unit?: number;
}

export const TIME_UNITS = [
  { label: 'Milliseconds', seconds: 0.001 },
  { label: 'Seconds', seconds: 1 },
  { label: 'Minutes', seconds: 60 },
  { label: 'Quarter hours', seconds: 900 },
  { label: 'Hours', seconds: 3600 },
  { label: 'Days', seconds: 86_400 },
  { label: 'Weeks', seconds: 604_800 },
];

/** In order of time. */
export function pointsOf({ rows }: PointReading): Point[] {
  return rows.flatMap(({ results }) => results).sort((a, b) => a[0] - b[0]);
}
