import { isSpecOf } from '../screens/destination';
import { toSpecs, type EntrySpec } from '../screens/entry-spec';
import { isIdParam, type Entry, type Params } from '../state/entry';
import type { Instance, Store } from '../store/model';
import { attached, notifyUpdate } from '../store/store';
import { urlsAround } from '../tree/calls';
import { outermost } from '../tree/tree';

// A sign-out is a `revalidate()` at which a guard refuses a screen that it allowed earlier. This file
// keeps the record that tells so, and says what a sign-out does to a screen. revalidate.ts uses both.

/** A guard may allow one record and refuse another, so several entries of each screen are kept. */
const ENTRIES_PER_SCREEN = 5;

/** What the guards of one tree of stacks have answered. */
export interface GuardRecord {
  /** Newest first. */
  allowed: Entry[];
  /** The screens that guards have redirected to, such as the sign-in form. */
  redirectedTo: unknown[];
  /** The number of sign-outs since the page loaded. */
  signOuts: number;
}

const createRecord = (): GuardRecord => ({ allowed: [], redirectedTo: [], signOuts: 0 });

export const guardRecordOf = (store: Store) => attached(outermost(store), createRecord);

export function noteAllowed(screen: Instance): void {
  const { store, entry } = screen;
  const record = guardRecordOf(store);
  let count = 1;
  const isKept = (other: Entry) =>
    other.name !== entry.name || (!isSpecOf(screen, other) && ++count <= ENTRIES_PER_SCREEN);
  record.allowed = [entry, ...record.allowed.filter(isKept)];
}

/**
 * Whether a screen is for guests, so that refusing it is no sign-out. A guest may open the form with
 * no redirect, and then only its name tells it from a private screen.
 */
function isForGuests(store: Store, name: unknown): boolean {
  return (
    /^((sign|log).?(in|up)|register)$/i.test(`${name}`) ||
    guardRecordOf(store).redirectedTo.includes(name)
  );
}

export function noteRedirect(store: Store, from: Entry | undefined, { name }: EntrySpec): void {
  const record = guardRecordOf(store);
  // A screen that leads to the form is private, even if a guard once redirected to it.
  if (isForGuests(store, name))
    record.redirectedTo = record.redirectedTo.filter((each) => each !== from?.name);
  // A guard may send a signed-in user from the form to a private screen, which must go on counting.
  else if (!isForGuests(store, from?.name)) record.redirectedTo.push(name);
}

/** Takes a refused entry off the record, and says whether its refusal means a sign-out. */
export function noteRefused(store: Store, entry: Entry): boolean {
  const record = guardRecordOf(store);
  record.allowed = record.allowed.filter(({ name }) => name !== entry.name);
  return !isForGuests(store, entry.name);
}

/** Whether params hold only ids, numbers, booleans and empty values. */
function haveNoText(params: unknown): boolean {
  return Object.entries(Object(params) as Params).every(
    ([key, value]) => !value || isIdParam(key) || typeof value === 'number' || value === true,
  );
}

/** Whether a screen can't start afresh, since its opener awaits it or its params are a draft. */
export function holdsDraft(screen: Instance): boolean {
  const { store, entry, input, reply } = screen;
  const { to, direction } = store.motion?.state ?? {};
  // The code that signs out may have just pushed it. A screen that history has restored has no caller.
  const isJustPushed = to === entry && direction === 'forward' && reply.caller;
  if (isJustPushed || isForGuests(store, entry.name)) return false;
  return (
    reply.isAwaited ||
    !(
      haveNoText(input) ||
      store.initial.some((spec) => isSpecOf(screen, spec)) ||
      urlsAround(store)?.carriesParams(screen)
    )
  );
}

/** Where an action has the params among its arguments. The screen's name is the argument before. */
const PARAMS_INDEX: Record<string, number> = {
  setParams: 0,
  push: 1,
  replace: 1,
  navigate: 1,
  open: 2,
};

/** Whether a call of an action would give a screen params that are a draft. */
export function passesDraft(store: Store, action: string, args: unknown[]): boolean {
  const at = PARAMS_INDEX[action]!;
  const specs = action === 'reset' ? toSpecs(args[0]) : [{ name: args[at - 1], params: args[at] }];
  return specs.some(({ name, params }) => !(haveNoText(params) || isForGuests(store, name)));
}

export function forgetState({ store, memory, reply }: Instance): void {
  memory.values = memory.gaps = memory.paramsSteps = memory.nested = reply.preset = undefined;
  notifyUpdate(store);
}

/** Has a screen's content mount anew. */
export function remount(screen: Instance): void {
  if (screen.gone) return;
  screen.restarts++;
  if (screen.store.config.beforeNavigate) noteAllowed(screen);
  // A nested stack sleeps through that and stays, unless its `initial` may have the last user's params.
  screen.stacks.forEach((nested, id) => {
    nested.provided = false;
    if (nested.initial.some(({ params }) => params)) screen.stacks.delete(id);
  });
  notifyUpdate(screen.store);
}
