import { attached } from '../core/internal';
import type { Playback } from './playback';

/** By the screen that each lies under. */
const createShades = () => new Map<Element, HTMLElement>();

/** Lays the `backdrop` under the upper screen. It is in the DOM only while something moves. */
export function addShades(
  { outlet, front, transition, parts, run }: Playback,
  along: HTMLElement[],
) {
  const shades = attached(run, createShades);
  if (transition.backdrop && !shades.has(front)) {
    const shade = document.createElement('div');
    shade.dataset.stackShade = '';
    shade.style.cssText = 'position:absolute;inset:0;pointer-events:none;opacity:0';
    front.before(shade);
    shades.set(front, shade);
    run.signal.addEventListener('abort', () => shade.remove());
  }
  // Shades from overtaken playbacks stay under their screens, and leave with them.
  for (const screen of outlet.children as Iterable<HTMLElement>) {
    const shade = shades.get(screen);
    if (!shade) continue;
    shade.style.zIndex = screen.style.zIndex;
    if (screen === front || along.includes(screen)) parts.set(shade, transition.backdrop);
  }
}
