import type { Playback } from './playback';

/** Above every screen that an outlet can paint at once. */
export const ABOVE_SCREENS = 100;

export function createDiv(css: string): HTMLDivElement {
  const div = document.createElement('div');
  div.style.cssText = css;
  return div;
}

/** Lays a layer that takes no input over an outlet's screens, until the signal aborts. */
export function addLayer({ front }: Playback, until: AbortSignal): HTMLElement {
  const layer = createDiv(`position:absolute;inset:0;z-index:${ABOVE_SCREENS};pointer-events:none`);
  layer.dataset.stackOverlay = '';
  layer.inert = true;
  // The outlet's last child must stay its announcer.
  front.after(layer);
  until.addEventListener('abort', () => layer.remove());
  return layer;
}
