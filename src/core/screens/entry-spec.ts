import type { Entry, Params } from '../state/entry';
import type { Config, Move } from '../store/stack';
import type { AnyOptions } from './options';
import type { Blueprint } from './screen';
import type { Transition } from './transition';

/** What an entry is made from: an item of `initial`, a push, a URL or stored state. */
export interface Seed {
  /** A name, or a component. */
  name: unknown;
  params?: Params;
  options?: AnyOptions;
  /** A live entry with this id is kept as it is. */
  id?: string;
  memory?: Memory;
  /** On the first seed of a nested stack, from a URL: gives the seeds once its screens are known. */
  resolve?(config: Config, initial: Seed[]): Seed[] | undefined;
}

/** What a screen remembers apart from its params. It outlives unmounting, and can be stored. */
export interface Memory {
  /** Names the entry in browser history, where ids would repeat from one page load to the next. */
  key?: number;
  /** `useScreenState` values. */
  values?: Map<string, unknown>;
  /** The selected tab, in a screen that holds tabs. */
  tab?: string;
  /** What nested stacks open with when they mount, by their id. */
  seeds?: Map<string, Seed[]>;
}

export interface LeaveGuard {
  ask(): unknown;
  /** Ends the question, answered or not. */
  done(): void;
  /** Guards are asked from the highest rank down. */
  rank: number;
  /** Set while the guard is asking. It removes whatever the guard has pushed. */
  retract?: (result: unknown) => void;
}

/** An entry's life: all that can't be plain data, kept beside the state. */
export interface Instance {
  entry: Entry;
  screen: Blueprint;
  /** `false` for a component that is in no map. */
  mapped: boolean;
  /** The params as they were given, before `validate` transformed them. */
  input: Params;
  /** The options of the call that made it. */
  options: AnyOptions;
  memory: Memory;
  guards: Set<LeaveGuard>;
  result: Promise<unknown>;
  settle(result?: unknown): void;
  move?: Move;
  modal?: boolean;
  enteredBy?: string | Transition;
  /** Pushed while a guard was asking, so it must never be restored. */
  question?: boolean;
  /** The ids of the nested stacks that are tabs. */
  tabs?: string[];
  /** It has left the stack, or was refused a place on it. */
  gone?: boolean;
}

export function toSeeds(initial: unknown): Seed[] {
  // `memo` and `forwardRef` components are objects too, but have no name.
  return [initial ?? []]
    .flat()
    .map((item) => (typeof item === 'object' && item && 'name' in item ? item : { name: item }));
}
