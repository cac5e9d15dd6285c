import { listen } from '../../dom/undo';
import type { NavigationApi } from '../navigation-api';

interface NavigateEvent extends Event {
  navigationType: string;
  userInitiated: boolean;
  destination: { key: string };
}

/**
 * Keeps the stack's next traversal from undoing a router's navigation, as in
 * `dismiss(); navigate('/orders')`. It outlives the provider, which that navigation may unmount.
 */
export function giveWay(navigation: NavigationApi, distance: number): () => void {
  const from = navigation.currentEntry;
  const { href } = location;
  const target = from && navigation.entries()[from.index + distance];
  const stop = listen(navigation, 'navigate', onNavigate);

  function onNavigate(event: Event) {
    const { navigationType, userInitiated, destination } = event as NavigateEvent;
    if (navigationType !== 'traverse') return;
    stop();
    if (userInitiated || destination.key !== target?.key) return;

    // `history.go` takes effect late, even after a push that was made in the meantime.
    const isOvertaken = navigation.currentEntry?.key !== from!.key || location.href !== href;
    if (isOvertaken) event.preventDefault();
  }

  return stop;
}
