import { nextFrame } from '../dom/undo';

/** Long enough for a lazy screen and its data. */
const PATIENCE_MS = 10_000;
const INPUTS = ['wheel', 'touchstart', 'pointerdown', 'keydown'];

const underWay = /* @__PURE__ */ new Set<() => void>();

/** For a scroll that is asked for with none of those inputs, and must not be undone. */
export const giveUpTrying = () => underWay.forEach((giveUp) => giveUp());

/**
 * Tries before each frame, for a scroll whose content may have yet to come. It ends when `attempt`
 * says that it is done, and gives up when the user takes over. Returns its undo.
 */
export function keepTrying(attempt: () => unknown, onGiveUp?: () => void): () => void {
  const inputs = new AbortController();
  const end = performance.now() + PATIENCE_MS;
  let cancelFrame = nextFrame(next);

  function next(now: number) {
    if (attempt()) stop();
    else if (now > end) giveUp();
    else cancelFrame = nextFrame(next);
  }
  function stop() {
    cancelFrame();
    inputs.abort();
    underWay.delete(giveUp);
  }
  function giveUp() {
    stop();
    onGiveUp?.();
  }

  underWay.add(giveUp);
  for (const type of INPUTS) {
    addEventListener(type, giveUp, { capture: true, passive: true, signal: inputs.signal });
  }
  return stop;
}
