import { ancestorsOf } from '../../dom/flat-tree';

/** More than any cap on an outlet's height. */
const PROBE_PX = 100_000;

const checks = /* @__PURE__ */ new Map<HTMLElement, () => void>();

/**
 * What is sticky sticks to the nearest scroller, even one that never scrolls. So where an outlet grows
 * with its screen and the page scrolls instead, its screens stop being scrollers. Gives a function to
 * call when the outlet has come to rest, which looks at those inside it too.
 */
export function followPageFlow(
  outlet: HTMLElement,
  isAtRest: () => boolean,
  signal: AbortSignal,
): () => void {
  let flows = false;

  function check() {
    // While a screen around it is hidden or moving, its height is not its own.
    if (outlet.parentElement?.closest('[data-hidden],[data-status=entering]')) return;
    // An outlet that fits in the window has nothing to stick through.
    if (!isAtRest() || !(flows || outlet.offsetHeight > roomFor(outlet))) return;
    const scroller = outlet.querySelector<HTMLElement>(
      ':scope>:not([data-hidden])>[data-stack-scroller]',
    );
    if (!scroller?.offsetHeight) return;
    // Content that is too wide can be reached only by scrolling.
    flows = scroller.scrollWidth <= scroller.clientWidth && growsWith(scroller);
    outlet.style.setProperty('--_overflow', flows ? 'visible' : 'auto');
  }

  function growsWith({ style }: HTMLElement) {
    style.paddingBottom = `${PROBE_PX}px`;
    const grows = outlet.offsetHeight > PROBE_PX;
    style.paddingBottom = '';
    return grows;
  }

  // An outlet inside one that flows may have a height of its own.
  if (outlet.closest('[data-stack-scroller]')) outlet.style.setProperty('--_overflow', 'auto');
  const observer = globalThis.ResizeObserver && new ResizeObserver(check);
  observer?.observe(outlet);
  checks.set(outlet, check);
  signal.addEventListener('abort', () => {
    observer?.disconnect();
    checks.delete(outlet);
  });
  return () => checks.forEach((checkOne, each) => outlet.contains(each) && checkOne());
}

/** The least height of the window and of what is around an outlet. */
function roomFor(outlet: HTMLElement): number {
  return Math.min(
    innerHeight,
    ...ancestorsOf(outlet).map(({ offsetHeight }) => offsetHeight || Infinity),
  );
}
