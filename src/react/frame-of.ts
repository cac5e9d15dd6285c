import { elementRefOf, type Instance } from '../core/internal';

/** The ref that a screen's frame is rendered with. */
export const frameRefOf = elementRefOf as (instance: Instance) => {
  current: HTMLDivElement | null;
};

/** The element that holds a screen and moves with it, while the screen is mounted. */
export function frameOf(instance: Instance | undefined): HTMLElement | undefined {
  return (instance && frameRefOf(instance).current) ?? undefined;
}

/** While a screen's content unmounts: whether its frame went too, and its entry stays. */
export function isFallingAsleep(instance: Instance): boolean {
  return !instance.gone && !frameOf(instance);
}
