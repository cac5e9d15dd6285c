import { useMemo, type KeyboardEvent } from 'react';
import { createActions, positionOf, type Instance, type Tabs } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { saveScroll } from '../../document/page-scroll';
import { isRtl } from '../../dom/traits';
import { prefersReducedMotion } from '../../motion/environment';
import { isInert } from '../inert';
import { checkTab } from './use-tab-selection';
import type { TabListProps, TabsHandle } from './use-tabs';

interface Shown {
  /** Makes element ids unique on the page. */
  prefix: string;
  ids: string[];
  selected: string;
  name: Omit<TabListProps, 'role'>;
}

/** The element ids that tie a tab to its panel. They go by index, since a tab's id may hold spaces. */
export function tabIds(prefix: string, index: number) {
  return { tabId: `${prefix}tab${index}`, panelId: `${prefix}panel${index}` };
}

/** The handle is the same for as long as what it shows is. */
export function useTabsHandle(tabSet: Tabs, shown: Shown): TabsHandle {
  const text = JSON.stringify(shown);
  return useMemo(() => createTabsHandle(tabSet, JSON.parse(text)), [tabSet, text]);
}

/** The WAI-ARIA tab list, as props: one tab stop, and arrows that select as they move. */
function createTabsHandle(tabSet: Tabs, { prefix, ids, selected, name }: Shown): TabsHandle {
  function press(id: string) {
    const stack = tabSet.host.stacks.get(id);
    const root = stack?.at(0);
    if (id !== selected || !stack || !root) tabSet.select(id);
    else if (stack.at(1)) createActions(positionOf(stack)).popToRoot();
    else scrollToTop(root);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>, id: string) {
    const { key, currentTarget: tab } = event;
    // With a modifier these keys are the browser's: Alt+Left is Back.
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if ((key === 'Enter' || key === ' ') && !tab.matches('button')) {
      event.preventDefault();
      return tab.click();
    }

    // An app's own list may leave tabs out, or draw them in another order.
    const idOf = (element: Element) => ids.find((_, at) => tabIds(prefix, at).tabId === element.id);
    const list = tab.closest('[role=tablist]') ?? tab.parentElement!;
    const drawn = [...list.querySelectorAll<HTMLElement>('[role=tab]:not(:disabled)')].filter(idOf);
    const from = drawn.findIndex((element) => idOf(element) === id);
    const step = isRtl(list) ? -1 : 1;
    const wanted = { ArrowRight: from + step, ArrowLeft: from - step, Home: 0, End: -1 }[key];
    if (wanted === undefined) return;

    event.preventDefault();
    const next = drawn.at(wanted % drawn.length)!;
    next.focus();
    tabSet.select(idOf(next)!);
  }

  return {
    ids,
    selected,
    select: (id) => tabSet.select(checkTab(ids, id)),
    listProps: { ...name, role: 'tablist' },
    tabProps(id) {
      const { tabId, panelId } = tabIds(prefix, ids.indexOf(checkTab(ids, id)));
      return {
        role: 'tab',
        id: tabId,
        'aria-controls': panelId,
        'aria-selected': id === selected,
        tabIndex: id === selected ? 0 : -1,
        onClick(event) {
          // The element may be a link, or a button in a form.
          event.preventDefault();
          press(id);
        },
        onKeyDown: (event) => onKeyDown(event, id),
      };
    },
  };
}

/** Whatever scrolls the screen: its own scroller, one of the app's inside it, or the page. */
function scrollToTop(screen: Instance) {
  const frame = frameOf(screen);
  if (!frame) return;
  const behavior = prefersReducedMotion() ? 'instant' : 'smooth';
  for (const element of frame.querySelectorAll(':not(textarea)')) {
    if (element.scrollTop > 0 && !isInert(element)) element.scrollTo?.({ top: 0, behavior });
  }
  const scroll = saveScroll(frame.closest<HTMLElement>('[data-stack-tabs]')!);
  scroll?.page.scrollTo?.({ top: scroll.start, behavior });
}
