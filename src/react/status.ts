import type { Instance, StackState } from '../core/internal';

export type ScreenStatus = 'entering' | 'active' | 'covered' | 'exiting';

export function statusOf({ entries, phase }: StackState, { entry, gone }: Instance): ScreenStatus {
  if (entries.at(-1)?.id !== entry.id) return gone ? 'exiting' : 'covered';
  return ['pushing', 'popping', 'replacing'].includes(phase) ? 'entering' : 'active';
}
