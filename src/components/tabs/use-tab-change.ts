import { useEffect, useRef, type RefObject } from 'react';
import { selectedTab, type Instance } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { noteChoices } from '../../document/namesakes';
import { restoreScroll, saveScroll, scrollFor, type PageScroll } from '../../document/page-scroll';
import { restoreTitle, saveTitle } from '../../document/titles';
import { leaveTopLayer } from '../../document/top-layer';
import { useClientLayoutEffect, useLatest } from '../../react/primitives';
import { focusScreen, isFocusLost } from '../focus';

const panelIn = (panels: HTMLElement) =>
  panels.querySelector(':scope>:not([data-hidden])') ?? undefined;

/** Gives each tab its own page position and title, rescues focus from a hidden one, and tells the app. */
export function useTabChange(
  host: Instance,
  panels: RefObject<HTMLElement | null>,
  selected: string,
  onChange?: (id: string) => void,
): void {
  const latest = useLatest(onChange);
  const told = useRef(selected);
  const left = useRef<{ panel?: Element; scroll?: PageScroll }>(undefined);

  useClientLayoutEffect(() => {
    const topOf = () => host.stacks.get(selected)?.at(-1);
    if (left.current) {
      const { panel, scroll } = left.current;
      left.current = undefined;
      leaveTopLayer(panel);
      const top = topOf();
      const goal = scrollFor(top, scroll);
      if (goal) restoreScroll(goal);
      restoreTitle(top);
    }

    // The last moment at which the DOM still shows the tab being left.
    return host.store.on('update', () => {
      if (!host.tabs || selectedTab(host) === selected) return void (left.current = undefined);
      // A frozen screen has no refs.
      if (left.current || !panels.current) return;
      const [panel, top] = [panelIn(panels.current), topOf()];
      left.current = { panel, scroll: saveScroll(panels.current, top) };
      noteChoices(panel);
      saveTitle(top);
    });
  }, [host, panels, selected]);

  useEffect(() => {
    if (told.current === selected) return;
    told.current = selected;

    const screen = frameOf(host.stacks.get(selected)?.at(-1) ?? host);
    if (screen && isFocusLost()) focusScreen(screen);
    latest.current?.(selected);
  }, [host, selected, latest]);
}
