import { attached, type Instance } from '../../core/internal';

/** Where the page stands: the window, or whichever ancestor scrolls in place of the screens. */
export interface Place {
  page: Element;
  top: number;
  /** The nearest position that shows the top of the outlet. */
  start: number;
}

/** Where a screen that did not fit in view was left. */
const createLeftAt = (): { saved?: Place } => ({});

/** Notes the page's place as a screen is left. A page that has not scrolled has none. */
export function leavePlace(outlet: HTMLElement, screen?: Instance): Place | undefined {
  let page = outlet.parentElement;
  while (page && !page.scrollTop) page = page.parentElement;
  const leftAt = screen ? attached(screen, createLeftAt) : {};
  leftAt.saved = undefined;
  if (!page) return;

  const box = outlet.getBoundingClientRect();
  const cut = Math.max(page.getBoundingClientRect().top, 0) - box.top;
  // An outlet that is wholly out of view is not what the user is reading.
  const isCut = cut > 0 && cut < box.height;
  const padding = parseFloat(getComputedStyle(page).scrollPaddingTop) || 0;
  const top = page.scrollTop;
  const place = { page, top, start: isCut ? Math.max(top - cut - padding, 0) : top };
  if (isCut || box.height > page.clientHeight) leftAt.saved = place;
  return place;
}

/** Where the page should stand for a screen: as it was left, or else showing its top. */
export function placeFor(screen: Instance, now: Place | undefined): Place | undefined {
  return attached(screen, createLeftAt).saved ?? (now && { ...now, top: now.start });
}

export function scrollToPlace({ page, top }: Place): void {
  const scroll = () => page.scrollTo({ top, behavior: 'instant' });
  scroll();
  // After `popstate`, and before it paints, the browser restores a position of its own.
  if (window.event?.type === 'popstate') requestAnimationFrame(scroll);
}

export function distance(from: Place | undefined, to: Place | undefined): number {
  return (to?.top ?? 0) - (from?.top ?? 0);
}
