import { attached, type Attachable } from '../core/internal';
import { ancestorsOf } from '../dom/flat-tree';
import { jumpTo } from '../dom/jump';

/** Where the page stands: the window, or whichever ancestor scrolls in place of the screens. */
export interface PageScroll {
  page: Element;
  top: number;
  /** The nearest position that shows the top of the outlet. */
  start: number;
}

/** Where a screen that did not fit in view was left. */
const createLeftAt = (): { saved?: PageScroll } => ({});

/** Notes where the page stands as a screen is left. A page that has not scrolled gives nothing. */
export function saveScroll(outlet: HTMLElement, screen?: Attachable): PageScroll | undefined {
  // In a hidden tab or a covered screen, the page's position is another screen's.
  if (outlet.closest('[data-hidden]')) return;
  const page = ancestorsOf(outlet)
    .slice(1)
    .find(({ scrollTop }) => scrollTop);
  const leftAt = screen ? attached(screen, createLeftAt) : {};
  leftAt.saved = undefined;
  if (!page) return;

  const box = outlet.getBoundingClientRect();
  const cut = Math.max(page.getBoundingClientRect().top, 0) - box.top;
  // An outlet that is wholly out of view is not what the user is reading.
  const isCut = cut > 0 && cut < box.height;
  const padding = parseFloat(getComputedStyle(page).scrollPaddingTop) || 0;
  const top = page.scrollTop;
  const scroll = { page, top, start: isCut ? Math.max(top - cut - padding, 0) : top };
  if (isCut || box.height > page.clientHeight) leftAt.saved = scroll;
  return scroll;
}

/** Tells of where the page stood for a screen that has been made anew, as by Forward. */
export function recallScroll(screen: Attachable, page: Element, top: number): void {
  attached(screen, createLeftAt).saved ??= { page, top, start: 0 };
}

/** Where the page should stand for a screen: as it was left, or else showing its top. */
export function scrollFor(
  screen: Attachable | undefined,
  now: PageScroll | undefined,
): PageScroll | undefined {
  return (screen && attached(screen, createLeftAt).saved) ?? (now && { ...now, top: now.start });
}

export function restoreScroll({ page, top }: PageScroll): void {
  const scroll = () => jumpTo(page, undefined, top);
  scroll();
  // After `popstate`, and before it paints, the browser restores a position of its own.
  if (window.event?.type === 'popstate') requestAnimationFrame(scroll);
}

export function distance(from: PageScroll | undefined, to: PageScroll | undefined): number {
  return (to?.top ?? 0) - (from?.top ?? 0);
}

/** A screen's scroller, or where its outlet grows with it, whatever scrolls in its place. */
export function scrollingFor(scroller: HTMLElement): HTMLElement {
  const outlet = scroller.closest<HTMLElement>('[data-stack-outlet]')!;
  if (outlet.style.getPropertyValue('--_overflow') !== 'visible') return scroller;
  const page = ancestorsOf(outlet).find(
    (each) => each !== document.body && /auto|scroll/.test(getComputedStyle(each).overflowY),
  );
  return page ?? document.documentElement;
}
