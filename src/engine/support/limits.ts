import { DesignError } from './errors';
import { groupDigits } from './text';

export const LIMITS = {
  fileBytes: 10 * 1024 * 1024,
  nesting: 32,
  blocks: 5000,
  holidays: 50_000,
  rows: 5_000_000,
  zones: 1000,
  connections: 50_000,
} as const;

export function refuseAbove(limit: number, count: number, what: string, path: string): void {
  if (count <= limit) return;
  const message = `There are ${groupDigits(count)} ${what}; the limit is ${groupDigits(limit)} ${what}.`;
  throw new DesignError([{ path, message }]);
}

export function refuseTooManyRows(count: number): void {
  if (count <= LIMITS.rows) return;
  const message = 'The result would pass the limit of 5 million rows in one listing or export. Choose a shorter range.';
  throw new DesignError([{ path: '', message }]);
}
