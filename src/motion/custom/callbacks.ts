import { report, warnOnce } from '../../core/internal';
import { ABOVE_SCREENS, addLayer } from '../layer';
import type { Playback } from '../playback';
import type { DefinedTransition, TransitionContext } from './definition';
import { lend } from './lend';

const DEFAULT_TIMEOUT_MS = 5000;

/** Makes a playback wait for its transition's `leave` and `enter`, but never for ever. */
export function runCallbacks(playback: Playback): void {
  const { leave, enter, timeout = DEFAULT_TIMEOUT_MS }: DefinedTransition = playback.transition;
  const { front, behind, back, signal } = playback;
  // A dialog's shell has a backdrop behind it, and no screen.
  if (!behind?.matches('[data-stack-screen],[data-stack-placeholder]') || !(leave || enter)) return;
  const [from, to] = back ? [front, behind] : [behind, front];

  async function run() {
    // By then the animator has started its own animations, and React has finished its commit.
    await Promise.resolve();
    if (signal.aborted) return;
    const cleaners = [lend(from, signal), lend(to, signal)];
    const overlay = addLayer(playback, signal);
    const direction = back ? 'back' : 'forward';
    const context: TransitionContext = { from, to, overlay, direction, signal };

    let holds: Animation[] = [];
    function raise(screen: HTMLElement, other: HTMLElement) {
      holds.forEach((animation) => animation.cancel());
      holds = [hold(screen, { zIndex: ABOVE_SCREENS - 1 })];
      // Not `visibility`, which would take the focus from the new screen.
      if (leave && enter) holds.push(hold(other, { opacity: 0 }));
    }

    try {
      if (leave) {
        raise(from, to);
        await leave(context);
      }
      if (enter && !signal.aborted) {
        raise(to, from);
        await enter(context);
      }
    } catch (error) {
      // Cancelling a callback's animations rejects the promises that it was waiting for.
      if (!signal.aborted || (error as Error | undefined)?.name !== 'AbortError') report(error);
    }
    // Code that ignored the signal has written since, and Motion writes once more after it resolves.
    requestAnimationFrame(() => signal.aborted && cleaners.forEach((clean) => clean()));
  }

  playback.waits.push(Promise.race([run(), patience(timeout, signal)]));
}

function hold(element: HTMLElement, keyframe: Keyframe): Animation {
  return element.animate([keyframe, keyframe], { fill: 'both' });
}

/** Resolves when it is time to stop waiting. A hidden tab draws no frames to wait for. */
function patience(timeout: number, signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      if (process.env.NODE_ENV !== 'production') {
        warnOnce(
          `A transition's \`leave\` or \`enter\` had not ended after ${timeout} ms, and was cut short. Settle its promise, or raise \`timeout\`.`,
        );
      }
      resolve(undefined);
    }, timeout);
    document.addEventListener('visibilitychange', resolve, { signal });
    signal.addEventListener('abort', () => resolve(clearTimeout(timer)));
  });
}
