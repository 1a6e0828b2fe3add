import type { Design } from '../design/types';
import { LIMITS, refuseAbove } from '../support/limits';
import { messageOf } from '../support/messageOf';

/** Names the limit that a design is past, if any. An edit must not make a design that would not open again. */
export function passedLimit({ blocks, connections, system }: Design): string | undefined {
  try {
    refuseAbove(LIMITS.blocks, blocks?.length ?? 0, 'blocks', '');
    refuseAbove(LIMITS.connections, connections?.length ?? 0, 'connections', '');
    refuseAbove(LIMITS.holidays, system.holidays?.length ?? 0, 'holidays', '');
    refuseAbove(LIMITS.holidays, system.extraWorkdays?.length ?? 0, 'make-up days', '');
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
