import { attached, type Instance, type Store } from '../../core/internal';
import { screensInView, seekPlaces } from './keep-places';
import { recall, record, type Place } from './records';

// One screen may have several browser entries, by its anchors and its params steps. Each has a place.

const createLast = (): { at?: number; keys?: string[] } => ({});

/** Called whenever the browser's entry at index `at` matches the stack. */
export function onShown(root: Store, at: number): void {
  const last = attached(root, createLast);
  const screens = screensInView(root);
  const keys = screens.map(({ memory }) => `${memory.key}`);
  const before = { ...last };
  Object.assign(last, { at, keys });
  if (at === before.at || `${keys}` !== `${before.keys}`) return;

  // The recorded place is where the user was. The DOM can't tell: some browsers have scrolled by now.
  for (const key of keys) record(`${key}@${before.at}`, recall(key) ?? {});
  // An anchor's new entry also comes with a `popstate`, but with no state.
  if (!(window.event as PopStateEvent | undefined)?.state) return;

  const places = screens.flatMap((screen, index): [Instance, Place][] => {
    const place = recall(`${keys[index]}@${at}`);
    const moved = Object.keys(recall(keys[index]!) ?? {}).map((path) => [path, [0, 0]]);
    return place ? [[screen, { ...(Object.fromEntries(moved) as Place), ...place }]] : [];
  });
  // The scrolling that takes a screen to its place is not noted, as the user's is.
  for (const [screen, place] of places) record(`${screen.memory.key}`, place);
  seekPlaces(root, places);
}
