import { useEffect, useRef } from 'react';
import { nestedIn, type Host } from '../../core/internal';
import { frames } from '../../react/frames';
import { useLatest } from '../../react/use-latest';
import { focusScreen } from '../focus';

/** After a change of tab, rescues focus from the one that was hidden, and tells the app. */
export function useTabChange(host: Host, selected: string, onChange?: (id: string) => void): void {
  const latest = useLatest(onChange);
  const shown = useRef(selected);

  useEffect(() => {
    if (shown.current === selected) return;
    shown.current = selected;

    const { activeElement, body } = document;
    const screen = frames.get(nestedIn(host).get(selected)?.at(-1) ?? host.instance);
    if (screen && (activeElement === body || activeElement?.closest('[inert]')))
      focusScreen(screen);
    latest.current?.(selected);
  }, [host, selected, latest]);
}
