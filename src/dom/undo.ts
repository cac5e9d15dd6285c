import { native } from './native';

export type Undo = () => void;

export function undoAll(undos: (Undo | false | undefined)[]): Undo {
  return () => undos.forEach((undo) => undo && undo());
}

/** Shares one set-up among all who ask: it is made for the first, and undone after the last. */
export function shared(start: () => Undo): () => Undo {
  let count = 0;
  let stop: Undo;
  return () => {
    if (!count++) stop = start();
    return () => void (--count || stop());
  };
}

export function listen<Type extends string>(
  target: EventTarget,
  type: Type,
  listener: (event: Type extends keyof WindowEventMap ? WindowEventMap[Type] : Event) => void,
  options?: AddEventListenerOptions,
): Undo {
  target.addEventListener(type, listener as EventListener, options);
  return () => target.removeEventListener(type, listener as EventListener, options);
}

/** Calls back before the next frame, where there are frames. */
export function nextFrame(callback: FrameRequestCallback): Undo {
  const frame = globalThis.requestAnimationFrame?.(callback);
  return () => frame && cancelAnimationFrame(frame);
}

/** A phone may end a hidden page with no `pagehide`, so this listens for both. */
export function onPageHide(listener: () => void): Undo {
  return undoAll(
    ['pagehide', 'visibilitychange'].map((type) =>
      listen(window, type, listener, { capture: true }),
    ),
  );
}

/** Adds or removes a `beforeunload` listener. One that stays keeps a page out of Firefox's cache. */
export function setUnloadListener(listener: (event: Event) => void, isOn?: unknown): void {
  (isOn ? addEventListener : removeEventListener)('beforeunload', listener);
}

/** The undo leaves alone a value that someone else has set since. */
export function setStyle(element: HTMLElement, property: string, value: string): Undo {
  const style = native(element, 'style');
  const before = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
  style.setProperty(property, value, 'important');
  return () => {
    if (style.getPropertyValue(property) === value) style.setProperty(property, ...before);
  };
}
