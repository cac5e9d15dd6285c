const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
const round = (value: number, step = 1) => Math.round(value / step) * step || 0;

export const screen = (name: string) => all(`[data-stack-screen=${name}]`).at(-1)!;
export const outlet = () => all('[data-stack-outlet]')[0]!;
export const frame = () => new Promise(requestAnimationFrame);
export const mounted = () => all('[data-stack-screen]').map((each) => each.dataset.stackScreen);

/** The screens in view, bottom to top. `shade` is the opacity of the dimming just beneath one. */
export function look() {
  const layerOf = (element: Element) => Number(getComputedStyle(element).zIndex);
  const opacityOf = (element: Element) => round(Number(getComputedStyle(element).opacity), 0.01);
  const isAbove = (one: Element, other: Element) =>
    layerOf(one) - layerOf(other) ||
    (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1);

  const layers = all('[data-stack-screen],[data-stack-shade]')
    .filter((each) => getComputedStyle(each).visibility === 'visible')
    .sort(isAbove);
  return layers.flatMap((each, index) => {
    const name = each.dataset.stackScreen;
    const { x, width } = each.getBoundingClientRect();
    const below = layers[index - 1];
    const shade = below?.matches('[data-stack-shade]') ? opacityOf(below) : 0;
    return name ? { name, x: round(x), width: round(width), opacity: opacityOf(each), shade } : [];
  });
}

/** The left edge of each screen in view. */
export const places = () => Object.fromEntries(look().map(({ name, x }) => [name, x]));

/** Takes every animation to a share of its duration. */
export function seek(share: number) {
  for (const animation of document.getAnimations()) {
    const { duration, iterations } = animation.effect!.getComputedTiming();
    if (iterations === 1) animation.currentTime = Number(duration) * share;
  }
}

/** Skips to the end of whatever is playing. */
export async function finish() {
  while (all('[data-stack-outlet]:not([data-phase=idle])').length) {
    seek(1);
    await frame();
  }
}

/** Holds each animation that starts from now on at its first frame, for a look at a short one. */
export function holdAnimations() {
  const { animate } = Element.prototype;
  Element.prototype.animate = function (...given) {
    const animation = animate.apply(this, given);
    animation.playbackRate = 1e-9;
    return animation;
  };
}

/** Counts the timers and frame callbacks that are asked for from now on, and those still due. */
export function watchTimers() {
  const count = { asked: 0, due: new Set<unknown>() };
  for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval'] as const) {
    const schedule = window[name].bind(window) as (run: () => void, delay?: number) => number;
    Object.assign(window, {
      [name](run: () => void, delay?: number) {
        count.asked++;
        count.due.add(run);
        return schedule(() => (name === 'setInterval' || count.due.delete(run), run()), delay);
      },
    });
  }
  return count;
}
