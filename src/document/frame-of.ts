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

/** While a screen's content unmounts: whether its frame went too, and its entry stays. */
export function isFallingAsleep(instance: Instance): boolean {
  return !instance.gone && !frameOf(instance);
}
