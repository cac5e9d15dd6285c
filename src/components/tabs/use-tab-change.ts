import { useEffect, useRef } from 'react';
import type { Instance } from '../../core/internal';
import { frameOf } from '../../react/frame-of';
import { useLatest } from '../../react/primitives';
import { focusScreen, isFocusLost } from '../focus';

/** After a change of tab, rescues focus from the one that was hidden, and tells the app. */
export function useTabChange(
  host: Instance,
  selected: string,
  onChange?: (id: string) => void,
): void {
  const latest = useLatest(onChange);
  const shown = useRef(selected);

  useEffect(() => {
    if (shown.current === selected) return;
    shown.current = selected;

    const screen = frameOf(host.stacks.get(selected)?.at(-1) ?? host);
    if (screen && isFocusLost()) focusScreen(screen);
    latest.current?.(selected);
  }, [host, selected, latest]);
}
