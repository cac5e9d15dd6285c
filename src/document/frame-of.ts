import { attached, type Instance } from '../core/internal';

interface FrameRef {
  current: HTMLDivElement | null;
}

const createFrameRef = (): FrameRef => ({ current: null });
const frameRefOf = (instance: Instance) => attached(instance, createFrameRef);

/** The ref that a frame is rendered with. A step that moves to another shell has two for a moment. */
export function attachFrame(instance: Instance, own: FrameRef) {
  const shared = frameRefOf(instance);
  return (element: HTMLDivElement | null) => {
    if (element || shared.current === own.current) shared.current = element;
    own.current = element;
  };
}

/** The element that holds a screen and moves with it, while the screen is mounted. */
export function frameOf(instance: Instance | undefined): HTMLElement | undefined {
  return (instance && frameRefOf(instance).current) ?? undefined;
}

/** The element in a frame that scrolls, unless the screen's content is unmounted. */
export function scrollerIn(frame: Element | undefined): HTMLElement | undefined {
  return frame?.querySelector<HTMLElement>('[data-stack-scroller]') ?? undefined;
}

/**
 * Call it as a part of a screen mounts. When that part unmounts, the function that it gives says
 * whether the whole screen is unmounting with its entry still there: when covered, or at a sign-out.
 */
export function watchSleep(instance: Instance): () => boolean {
  const { restarts } = instance;
  return () => !instance.gone && (!frameOf(instance) || restarts !== instance.restarts);
}
