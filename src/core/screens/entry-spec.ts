import type { Entry, Params } from '../state/entry';
import type { Layer } from './layer';
import type { AnyOptions, ScreenConfig } from './options';
import type { ResolvedScreen } from './screen';
import type { Transition } from './transition';

/** A symbol, so that no data from outside can claim to have been validated. */
export const PARSED = /* @__PURE__ */ Symbol();

/** What an entry is made from: an item of `initial`, a push, a URL or stored state. */
export interface EntrySpec {
  /** A name, or a component. */
  name: unknown;
  params?: Params;
  options?: AnyOptions;
  /** A live entry with this id is kept as it is. */
  id?: string;
  memory?: Memory;
  /** The `Position` that the push was called from. */
  caller?: object;
  /** What `validate` made of the params, where it has seen them already. */
  [PARSED]?: Params;
  /** On a link into a nested stack: gives that stack's specs, once its screens are known. */
  resolve?(config: ScreenConfig, initial: EntrySpec[]): EntrySpec[] | undefined;
}

/** What a screen remembers apart from its params. It outlives unmounting, and can be stored. */
export interface Memory {
  /** Names the entry in browser history, where ids would repeat from one page load to the next. */
  key?: number;
  /** The dialog that it is a step in. */
  layer?: Layer;
  /** `useScreenState` values. */
  values?: Map<string, unknown>;
  /** The parts of restored values that could not be stored: each is a value's key, then a path in it. */
  gaps?: string[][];
  /** Gives what may be stored of the values. `useScreenState` brings it, as it first sets one. */
  storable?(measure: Measure): Pick<Memory, 'values' | 'gaps'>;
  /** On the first entry of a stored stack. */
  origin?: Origin;
  /** The selected tab, in a screen that holds tabs. */
  tab?: string;
  /** The tabs that were stored, which stand until `StackTabs` mounts. */
  tabs?: string[];
  /** What nested stacks open with when they mount, by their id. */
  nested?: Map<string, EntrySpec[]>;
  /** Oldest first. Neither list is ever changed in place. */
  paramsSteps?: ParamsStep[];
  tabSteps?: TabStep[];
}

/** What the plugin that stores a stack says of a value, or of a part of one. */
export interface Measure {
  /** `undefined` if it can't be stored. */
  lengthOf(value: unknown): number | undefined;
  /** Present once the whole stack has proved too long. Says whether to leave out a part of this length. */
  isTooLong?(length: number): boolean;
}

/** Says which `initial` a stored stack was opened with. */
export interface Origin {
  /** A hash of the params in that `initial`. */
  hash: number;
  /** Gives what a provider with this `initial` should open, in place of the stored `specs`. */
  adopt(specs: EntrySpec[], initial: EntrySpec[]): EntrySpec[];
}

/** A Back step that takes no entry away. */
export interface InnerStep {
  key: number;
}

/** A change of params, with those that Back returns to. */
export interface ParamsStep extends InnerStep {
  params: Params;
  /** A list made it with pages open beside it, so Back takes it before those. */
  beside?: boolean;
  /** Takes it, as its screen's last. A step brings this along, so an app that makes none ships none. */
  undo(screen: Destination): void;
}

/** A change of tab, with the one that Back returns to. */
export interface TabStep extends InnerStep {
  tab: string;
}

/** A spec whose screen has been found, and whose params have passed `validate`. */
export interface Destination {
  entry: Entry;
  screen: ResolvedScreen;
  /** `false` for a component that is in no map. */
  mapped: boolean;
  /** The params as they were given, before `validate` transformed them. */
  input: Params;
  /** The options of the call that made it. */
  options: AnyOptions;
  /** Whether it joined the stack in a dialog, which a `reset` keeps it in. `enteredBy` is set then too. */
  modal?: boolean;
  enteredBy?: string | Transition;
  /** The entry whose title last failed, so that each is reported once. */
  untitled?: Entry;
  /** From `useScreenTitle`. The last that is there counts. */
  titles?: Map<object, string>;
  /** Present once its `load` has started. */
  data?: ScreenData;
}

/** What a `load` came to: its value, or what it threw. */
export interface Answer {
  /** The params that it was called with. */
  params: Params;
  value?: unknown;
  thrown?: [error: unknown];
}

export interface ScreenData {
  /** The newest that has come. A failure is taken away as the next load starts. */
  answer?: Answer;
  /** Resolves once there is an `answer`. */
  answered: Promise<void>;
  /** The load that is under way. It resolves as that answers, or is overtaken or stopped. */
  pending?: Promise<void>;
  /** What a reload threw, which left `answer` in place. */
  error?: unknown;
  /** Takes the answer away, so that the screen shows its fallback until the next one. */
  forget(): void;
  reload(): void;
  stop(): void;
}

export function toSpecs(initial: unknown): EntrySpec[] {
  // `memo` and `forwardRef` components are objects too, but have no name.
  return [initial ?? []]
    .flat()
    .map((item) => (typeof item === 'object' && item && 'name' in item ? item : { name: item }));
}
