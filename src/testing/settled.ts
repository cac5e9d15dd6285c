import { storeOf, type Stack } from '../core/internal';
import { flush, outsideAct } from './act';

interface Watch {
  isBusy(): boolean;
  /** Returns its undo. */
  subscribe(onChange: () => void): () => void;
}

/**
 * Waits until guards have answered, transitions are over and React has rendered. It sets no timer.
 * Given a stack, it also stops at a screen that a leave guard has pushed. Without one, it watches
 * every outlet in the document.
 */
export async function settled(stack?: Pick<Stack, 'settled'>): Promise<void> {
  const { isBusy, subscribe } = stack ? watchStack(stack) : watchOutlets();
  await flush();
  while (isBusy()) {
    let stop!: () => void;
    await outsideAct(new Promise<void>((resolve) => (stop = subscribe(() => resolve()))));
    stop();
    await flush();
  }
}

function watchStack(stack: object): Watch {
  const store = storeOf(stack);
  // Only the test can answer a guard's question, so waiting for that would never end.
  const isAsking = () => !store.motion && store.asking.size > 0 && store.at(-1)?.question;
  return {
    isBusy: () => store.state.phase !== 'idle' && !isAsking(),
    subscribe: store.subscribe,
  };
}

function watchOutlets(): Watch {
  return {
    isBusy: () => !!document.querySelector('[data-stack-outlet]:not([data-phase="idle"])'),
    subscribe(onChange) {
      const observer = new MutationObserver(onChange);
      observer.observe(document, {
        subtree: true,
        childList: true,
        attributeFilter: ['data-phase'],
      });
      return () => observer.disconnect();
    },
  };
}
