import { anchorOf } from '../dom/events';
import { closest, native } from '../dom/native';
import { giveUpTrying, keepTrying } from './keep-trying';

// A browser goes to a fragment only where the target is there at once, and knows of no header over it.

const SCROLLER = '[data-stack-scroller]';

/** In hash mode the address is a fragment too, and the screen's own follows it. */
function nameIn(hash: string): string | undefined {
  const name = /#([^#/][^#]*)$/.exec(hash)?.[1];
  try {
    return name && decodeURIComponent(name);
  } catch {
    return name;
  }
}

function targetIn(root: Element, hash: string): HTMLElement | undefined {
  const name = nameIn(hash);
  const named = name ? root.querySelectorAll<HTMLElement>('[id],a[name]') : [];
  const isTarget = (each: Element) =>
    each.getAttribute('id') === name ||
    (each.localName === 'a' && each.getAttribute('name') === name);
  return [...named].find(
    (each) => isTarget(each) && closest(each, SCROLLER) && !closest(each, '[inert]'),
  );
}

/** Whether a fragment alone leads to a place in a screen. Any other may be some script's. */
export function isAnchor(hash: string): boolean {
  return !hash.startsWith('#/') && (hash === '#top' || !!targetIn(document.body, hash));
}

/** How much of the top of a target's screen its header hides. */
function headerOver(target: Element): DOMRect | undefined {
  const header = closest(target, SCROLLER)!.querySelector('[data-stack-header]');
  const isOver =
    header && !header.contains(target) && getComputedStyle(header).position === 'sticky';
  return isOver ? header.getBoundingClientRect() : undefined;
}

function reveal(target: HTMLElement) {
  const style = native(target, 'style');
  const { scrollMarginTop } = style;
  const own = parseFloat(getComputedStyle(target).scrollMarginTop) || 0;
  style.scrollMarginTop = `${Math.max(own, headerOver(target)?.height ?? 0)}px`;
  target.scrollIntoView?.();
  style.scrollMarginTop = scrollMarginTop;
}

/** Goes to the address's fragment in a screen that is in view, as soon as that has it. Returns its undo. */
export function seekFragment(root: Element, isWanted?: (target: Element) => unknown): () => void {
  const { hash } = location;
  if (!nameIn(hash)) return () => {};
  return keepTrying(() => {
    const target = targetIn(root, hash);
    if (location.hash !== hash) return true;
    if (target && (!isWanted || isWanted(target))) reveal(target);
    return target;
  });
}

/** Server HTML has been scrolled already: by the browser to the target, or by the user since. */
function isAwaited(target: Element): boolean {
  const { top } = target.getBoundingClientRect();
  const header = headerOver(target);
  const isUnderHeader = !!header && top > header.top - 1 && top < header.bottom;
  return isUnderHeader || !(scrollY || closest(target, SCROLLER)!.scrollTop);
}

/** A page that shows beneath a dialog keeps its ids, and the browser would scroll to the first. */
function hideNamesakes(target: Element): () => void {
  const id = target.getAttribute('id');
  const others = [...document.querySelectorAll('[inert] [id]')].filter(
    (each) => each.getAttribute('id') === id,
  );
  others.forEach((each) => each.removeAttribute('id'));
  return () => others.forEach((each) => each.setAttribute('id', id!));
}

/** Makes fragments work in an outlet: the one that the page opened on, anchors, and Back from those. */
export function followFragments(outlet: HTMLElement, signal: AbortSignal): void {
  /** Where an anchor was clicked, by the address at that time. */
  const left = new Map<string, [scroller: Element, top: number]>();
  let isClicked = false;

  function onClick(event: MouseEvent) {
    const anchor = anchorOf(event);
    const isInPage = anchor?.href.split('#')[0] === location.href.split('#')[0];
    if (!anchor || !isInPage || event.defaultPrevented) return;
    const target = targetIn(outlet, anchor.hash);
    const isToTop = /#(top)?$/i.test(anchor.href) && outlet.contains(anchor);
    const scroller = target ? closest(target, SCROLLER) : isToTop && closest(anchor, SCROLLER);
    if (!scroller) return;
    const { href } = location;
    left.set(href, [scroller, scroller.scrollTop]);
    isClicked = true;
    giveUpTrying();
    const giveBack = target && hideNamesakes(target);
    const finish = () => {
      isClicked = false;
      giveBack?.();
      // A modified click has opened another tab.
      if (nameIn(location.hash) !== nameIn(anchor.hash)) return;
      if (target) reveal(target);
      else scroller.scrollTo?.({ top: 0 });
    };
    // Firefox follows a link in a task of its own, which may come after the next frame.
    requestAnimationFrame(() => (location.href === href ? setTimeout(finish) : finish()));
  }

  // An entry that has a state is a router's, or the history plugin's, which knows its place.
  function onPopState({ state }: PopStateEvent) {
    if (state || isClicked) return;
    const [scroller, top] = left.get(location.href) ?? [];
    const target = targetIn(outlet, location.hash);
    requestAnimationFrame(() => {
      if (isClicked) return;
      if (scroller) scroller.scrollTo({ top });
      else if (target) reveal(target);
    });
  }

  addEventListener('click', onClick, { signal });
  addEventListener('popstate', onPopState, { signal });
  signal.addEventListener('abort', seekFragment(outlet, isAwaited));
}
