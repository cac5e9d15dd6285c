import { isModal, optionOf, screenOf } from '../screens/config';
import { lookOf, type Layer } from '../screens/layer';
import type { StackContents } from '../state/reducer';
import type { Instance, Store } from '../store/model';
import { instancesOf } from '../store/store';

// A stack's modal entries fall into layers, each of which is one dialog with one or more steps.

/** Nothing for a page. */
export const levelOf = ({ memory }: Instance) => memory.layer?.level;

/** The first step of a screen's layer, or for a page the root. */
export function firstStepOf(screen: Instance): Instance | undefined {
  return instancesOf(screen.store).find((each) => levelOf(each) === levelOf(screen));
}

/** Whether a screen that is pushed now would open a dialog, and not join the top entry where that is. */
export function opensLayer(pushed: Instance): boolean {
  const { store, options, screen } = pushed;
  const isInDialog = store.at(-1)?.memory.layer;
  return !!(isInDialog ? lookOf(options.modal ?? screen.modal) : isModal(store.config, pushed));
}

/**
 * Gives each modal entry its layer: the one that it has, or was stored with; else one that its call
 * or its screen asks for; else that of the entry which it replaces, or of the one beneath it.
 */
export function placeInLayers(store: Store, next: StackContents, replaced?: Instance): void {
  const { config, instances } = store;
  let beneath: Layer | undefined;

  function layerOf(step: Instance): Layer {
    const floor = beneath?.level ?? -1;
    const look = lookOf(step.options.modal ?? screenOf(config, step).modal);
    const inherited = optionOf(config, step, 'modal') !== false && replaced?.memory.layer;
    const layer = step.memory.layer ?? (look ? { ...look, level: floor + 1 } : inherited);
    if (layer && layer.level > floor) return layer;
    // A `reset` has put another layer in this one's place.
    const isApart = layer && layer.variant && layer.variant !== beneath!.variant;
    return isApart ? { ...layer, level: floor + 1 } : (beneath ?? { level: 0 });
  }

  next.entries.forEach(({ id }, at) => {
    const instance = instances.get(id)!;
    instance.memory.layer = beneath = at < next.pageCount ? undefined : layerOf(instance);
  });
}
