import { optionOf } from '../screens/config';
import type { Instance, Request } from '../store/model';
import { levelOf, opensLayer } from '../tree/layers';
import { findParked, park } from '../tree/parking';
import type { Plan } from './plan';

// How a navigation parks the screens that it pops, and takes parked ones for those that it pushes.

const POPS = ['pop', 'popTo', 'popToRoot', 'navigate'];

/** Parks the entries of a plan that have asked to outlive a pop. */
export function keepPopped({ action }: Request, { leaving, to }: Plan, finished: Instance[]): void {
  if (!POPS.includes(action)) return;
  leaving.forEach((screen, at) => {
    const beneath = leaving[at - 1] ?? to;
    const isKept =
      optionOf(screen.store.config, screen, 'whenPopped') === 'keep' &&
      !screen.question &&
      !finished.includes(screen) &&
      // A dialog that closes unmounts all that is in it.
      beneath &&
      levelOf(beneath) === levelOf(screen);
    if (!isKept) return;
    screen.wasKept = true;
    park(screen, { beneath });
  });
}

/** The parked screen that can stand for one that a request has made. */
export function parkedFor(made: Instance, { action }: Request): Instance | undefined {
  const { memory, store } = made;
  const found = findParked(made);
  // A link into its tabs or stacks opens them as they mount.
  const isLinked = !memory.key && (memory.tab || memory.nested);
  if (!found || made.gone || isLinked || action === 'initial') return;

  // In another outlet it would mount anew. A preload's data is still worth that, unless it has stacks.
  const layer = memory.layer ?? (opensLayer(made) ? { level: NaN } : store.at(-1)?.memory.layer);
  const isInPlace = layer?.level === levelOf(found);
  if (found.isPreload) return isInPlace || !found.stacks.size ? found : undefined;
  const isDiscarded = action === 'reset' || (action === 'replace' && restsOn(found, store.at(-1)));
  return isInPlace && !isDiscarded ? found : undefined;
}

function restsOn(screen: Instance | undefined, entry: Instance | undefined): boolean {
  while (screen?.parking) screen = screen.parking.beneath;
  return screen === entry;
}

/** Puts parked screens in the place of a request's new ones. It must commit in this tick. */
export function takeParked(request: Request): void {
  request.created.forEach((made, at) => {
    const screen = parkedFor(made, request);
    if (!screen) return;
    const { store, options, reply, memory } = made;
    clearTimeout(screen.parking!.expiry);
    store.parked = store.parked.filter((each) => each !== screen);
    screen.gone = screen.isPreload = false;
    screen.parking = screen.enteredBy = screen.abandonedWith = undefined;
    request.created[at] = Object.assign(screen, { options, reply });
    const { key, layer, paramsSteps } = memory;
    // Forward brings what was stored, which a screen that is still mounted has no need of.
    screen.memory = { ...memory, ...screen.memory, key, layer, paramsSteps };
    // The request's `change` reads its entry from here.
    made.entry = screen.entry;
  });
}
