import { isActiveList, type Instance, type StackState } from '../core/internal';

export type ScreenStatus = 'entering' | 'active' | 'covered' | 'exiting';

export function statusOf(state: StackState, screen: Instance): ScreenStatus {
  const { entries, phase, direction, from, to } = state;
  const { entry, gone, parking, store } = screen;
  // A server, whose state is an older one, knew of no panes.
  if (state === store.state && isActiveList(screen)) {
    return to === entry && direction === 'forward' && phase !== 'pending' ? 'entering' : 'active';
  }
  if (entries.at(-1)?.id !== entry.id) {
    // A kept screen is covered once its pop has played.
    const isLeaving = parking ? phase === 'popping' && from === entry : gone;
    return isLeaving ? 'exiting' : 'covered';
  }
  return ['pushing', 'popping', 'replacing'].includes(phase) ? 'entering' : 'active';
}
