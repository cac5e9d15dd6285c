import type { Shot } from './shot';

const shades = /* @__PURE__ */ new WeakMap<HTMLElement, HTMLElement>();

/** Lays the `backdrop` under the upper screen. It is in the DOM only while something moves. */
export function addShade({ front, transition, parts, rest }: Shot): void {
  let shade = shades.get(front);
  if (!shade?.isConnected) {
    if (!transition.backdrop) return;
    const added = (shade = document.createElement('div'));
    added.dataset.stackShade = '';
    added.style.cssText = 'position:absolute;inset:0;pointer-events:none;opacity:0';
    front.before(added);
    shades.set(front, added);
    rest.addEventListener('abort', () => added.remove());
  }
  shade.style.zIndex = front.style.zIndex;
  parts.set(shade, transition.backdrop);
}
