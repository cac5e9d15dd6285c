import { screenOf } from '../screens/config';
import { checkParams } from '../screens/destination';
import type { Memory, ParamsStep } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import { shallowEqual, type Params } from '../state/entry';
import { stackReducer } from '../state/reducer';
import type { Instance } from '../store/model';
import type { Move } from '../store/stack';
import { notifyUpdate, publish, revise } from '../store/store';
import { noteCall, urlsAround } from '../tree/calls';
import { newKey } from '../tree/keys';
import { isActiveList, isOnTop } from '../tree/tree';
import { stay } from './move';
import { popFrom } from './within';

/** Removes an entry and all above it, and gives `result` to whoever pushed it. */
export function close(instance: Instance, result?: unknown, options?: AnyOptions): Move {
  if (instance.gone) return stay(instance.store);
  return popFrom(instance, { options, answer: [instance, result] });
}

/** Sets what the opener gets, however the entry later leaves. */
export function setResult({ reply, gone }: Instance, result: unknown): void {
  if (!gone) reply.preset = result;
}

/** Changes an entry's params in place, as a Back step if asked. It meets no guard. */
export function setParams(instance: Instance, patch: Params, options?: { push?: boolean }): void {
  const { store, memory, entry } = instance;
  const input = { ...instance.input, ...patch };
  const params = checkParams(screenOf(store.config, instance), entry.name, input);
  if (instance.gone || shallowEqual(input, instance.input)) return;

  if (options?.push === true) {
    noteCall(store);
    memory.paramsSteps = [
      ...(memory.paramsSteps ?? []),
      createParamsStep(newKey(), instance.input, isActiveList(instance) && !isOnTop(instance)),
    ];
  }
  writeParams(instance, input, params);
}

export function createParamsStep(key: number, params: Params, beside?: boolean): ParamsStep {
  return { key, params, undo: undoParamsStep, ...(beside && { beside }) };
}

function undoParamsStep(screen: Instance) {
  const steps = screen.memory.paramsSteps!;
  screen.memory.paramsSteps = steps.slice(0, -1);
  restoreParams(screen, steps.at(-1)!.params);
}

/** Gives an entry the params of another of its steps. Stored ones that no longer pass are left out. */
export function restoreParams(instance: Instance, input: Params): void {
  let { params } = instance.entry;
  try {
    params = checkParams(screenOf(instance.store.config, instance), instance.entry.name, input);
  } catch {
    input = instance.input;
  }
  writeParams(instance, input, params);
}

function writeParams(instance: Instance, input: Params, params: Params) {
  const { store } = instance;
  const { id } = instance.entry;
  const next = stackReducer(store.state, { type: 'setParams', id, params });
  instance.pushedWith ??= instance.input;
  instance.input = input;
  instance.entry = next.entries.find((entry) => entry.id === id)!;
  store.batch(() => {
    publish(store, next);
    instance.data?.reload();
    urlsAround(store)?.onMove?.();
  });
}

/** Sets one of an entry's `useScreenState` values. */
export function setScreenValue(
  screen: Instance,
  key: string,
  value: unknown,
  storable: Memory['storable'],
) {
  const { store, memory } = screen;
  (memory.values ??= new Map()).set(key, value);
  memory.gaps = memory.gaps?.filter(([each]) => each !== key);
  memory.storable = storable;
  notifyUpdate(store);
}

/** Gives an entry that has just been pushed the memory of a stored one. It keeps its own key and layer. */
export function resume({ store, memory }: Instance, stored: Memory): void {
  const { key, layer } = memory;
  Object.assign(memory, stored, { key, layer });
  notifyUpdate(store);
}

/** Gives an entry a title on behalf of `owner`, or with no text takes that away. */
export function setScreenTitle(screen: Instance, owner: object, text?: string): void {
  const titles = (screen.titles ??= new Map());
  if (titles.get(owner) === text) return;
  if (text === undefined) titles.delete(owner);
  else titles.set(owner, text);
  revise(screen);
}
