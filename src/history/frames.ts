import { selectedTab } from '../core/internal';
import type { AnyOptions, Instance, Memory, Params, Seed, Store } from '../core/internal';

/** An entry as history sees it, with the stacks that are nested in it. */
export interface Frame {
  /** Unique across page loads, and greater for a later entry. */
  key: number;
  /** Absent where the entry can't be brought back: a guard's question, a component in no map. */
  name?: string;
  params: Params;
  options: AnyOptions;
  values?: Map<string, unknown>;
  tab?: string;
  tabs?: string[];
  /** The one that was pushed to last comes last. */
  stacks: [id: string, frames: Frame[]][];
  live?: [Store, Instance];
  /** For an entry of a nested stack that has yet to mount: the list that it waits in. */
  waiting?: Seed[];
}

/** Until `StackTabs` mounts, only the stored state knows which stacks are tabs. */
type StoredMemory = Memory & Pick<Frame, 'tabs'>;

const KEYS_PER_MS = 1000;
let lastKey = 0;

export const newKey = () => (lastKey = Math.max(lastKey + 1, Date.now() * KEYS_PER_MS));

const openingOf = ({ state, attempts }: Store) =>
  [...attempts].find(({ request }) => request.action === 'initial' && !state.entries.length);

export function framesOf(store: Store): Frame[] {
  // First entries that guards are still asking about count, or a reload would seem to pop them.
  const instances =
    openingOf(store)?.request.created ??
    store.state.entries.map(({ id }) => store.instances.get(id)!);

  return instances.map((instance) => {
    const { entry, mapped, question, input, options, modal, memory, tabs } = instance;
    return {
      ...recall(memory, tabs, store.nested.get(instance)),
      name: mapped && !question ? entry.name : undefined,
      params: input,
      options: { ...options, modal },
      live: [store, instance],
    };
  });
}

function waitingFrames(seeds: Seed[]): Frame[] {
  return seeds.map(({ name, params = {}, options = {}, memory }, at) => {
    // The seed may be the app's own object, so its key goes on a copy.
    if (!memory) seeds[at] = { ...seeds[at]!, memory: (memory = {}) };
    const known = typeof name === 'string' ? name : undefined;
    return { ...recall(memory), name: known, params, options, waiting: seeds };
  });
}

function recall(memory: StoredMemory, mountedTabs?: string[], nested?: Map<string, Store>) {
  const key = (memory.key ??= newKey());
  const tabs = mountedTabs ?? memory.tabs;
  const stacks = new Map<string, Frame[]>();
  for (const [id, seeds] of memory.seeds ?? []) stacks.set(id, waitingFrames(seeds));
  for (const [id, store] of nested ?? []) stacks.set(id, framesOf(store));

  const age = (frames: Frame[]) => frames.at(-1)?.key ?? 0;
  return {
    key,
    tabs,
    tab: selectedTab({ tabs, memory }),
    values: memory.values,
    stacks: [...stacks].sort(([, a], [, b]) => age(a) - age(b)),
  };
}

/** The nested stacks, less the tabs that are hidden. */
export function shownStacks({ stacks, tabs, tab }: Frame): Frame['stacks'] {
  return stacks.filter(([id]) => id === tab || !tabs?.includes(id));
}

/** What Back would take away, one by one from the end: all that shows but each stack's root page. */
export function stepsOf(frames: Frame[]): Frame[] {
  return frames.flatMap((frame, at) => [
    ...(at || frame.options.modal ? [frame] : []),
    ...shownStacks(frame).flatMap(([, nested]) => stepsOf(nested)),
  ]);
}

export function without(frames: Frame[], dropped: Set<Frame>): Frame[] {
  return frames
    .filter((frame) => !dropped.has(frame))
    .map((frame) => ({
      ...frame,
      stacks: frame.stacks.map(([id, nested]) => [id, without(nested, dropped)]),
    }));
}

/** A root that is a component in no map can only come from `initial`. */
export function seedsOf(frames: Frame[], initial: Seed[] = []): Seed[] {
  return frames.flatMap(({ name, params, options, stacks, ...memory }, at) => {
    const seeds = new Map(
      stacks.flatMap(([id, nested]) =>
        nested[0] && !nested[0].name ? [] : [[id, seedsOf(nested)] as const],
      ),
    );
    const seed = name ? { name, params, options } : !at && !options.modal && initial[0];
    return seed ? { ...seed, memory: { ...memory, seeds } } : [];
  });
}
