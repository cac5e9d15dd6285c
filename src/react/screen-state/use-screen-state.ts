import type { Dispatch, SetStateAction } from 'react';
import { attached, setScreenValue, type Instance, type Measure } from '../../core/internal';
import { useScreenScope } from '../contexts';
import { useUpdates } from '../subscriptions';
import { isPlainObject } from './parts';
import { redact } from './redact';
import { storableValues } from './storable';

/** One key of one entry, shared by the components that use it. A sign-out ends it. */
interface Cell<T> {
  restarts: number;
  /** The first `initial` that it was given. It is not in the entry's memory, so it is never stored. */
  initial: T;
  /** The value that was last set, and the same with its secrets blanked. */
  last?: { value: unknown; redacted: unknown };
  read(): T;
  write(action: SetStateAction<T>): void;
}

const createCells = () => new Map<string, Cell<unknown>>();

/** `useState` kept on the entry: it outlives unmounting, and reload where the stack is restored. */
export function useScreenState<T>(
  key: string,
  initial: T | (() => T),
): [T, Dispatch<SetStateAction<T>>] {
  const { store, instance, first } = useScreenScope('useScreenState');
  const cell = cellOf(instance, key, initial);
  const served = () => (store.state === first ? cell.read() : cell.initial);
  return [useUpdates(store, cell.read, served), cell.write];
}

function cellOf<T>(instance: Instance, key: string, initial: T | (() => T)): Cell<T> {
  const cells = attached(instance, createCells);
  if (cells.get(key)?.restarts !== instance.restarts) {
    const value = typeof initial === 'function' ? (initial as () => T)() : initial;
    cells.set(key, createCell<unknown>(instance, key, value));
  }
  return cells.get(key) as Cell<T>;
}

function createCell<T>(instance: Instance, key: string, initial: T): Cell<T> {
  const { restarts } = instance;
  let filled: { from: unknown; value: unknown } | undefined;

  function read(): T {
    const { values, gaps = [] } = instance.memory;
    if (!values?.has(key)) return initial;
    const from = values.get(key);
    if (!filled || filled.from !== from) {
      const paths = gaps.flatMap(([each, ...path]) => (each === key ? [path] : []));
      filled = { from, value: paths.reduce((value, path) => fill(value, initial, path), from) };
    }
    return filled.value as T;
  }

  function write(action: SetStateAction<T>) {
    // A request that the last user's screen began may answer after the sign-out.
    if (restarts !== instance.restarts) return;
    const before = read();
    const value = typeof action === 'function' ? (action as (old: T) => T)(before) : action;
    cell.last = { value, redacted: redact(value, before, redactedOf(key, before)) };
    setScreenValue(instance, key, value, storable);
  }

  function redactedOf(name: string, value: unknown) {
    const last = attached(instance, createCells).get(name)?.last;
    return last && Object.is(last.value, value) ? last.redacted : value;
  }

  const storable = (measure: Measure) => storableValues(instance, redactedOf, measure);
  const cell: Cell<T> = { restarts, initial, read, write };
  return cell;
}

/** Puts the initial value's part in the place of one that could not be stored, such as a `File`. */
function fill(value: unknown, initial: unknown, [key, ...rest]: string[]): unknown {
  if (key === undefined) return initial;
  const canFill = isPlainObject(value) && isPlainObject(initial) && Object.hasOwn(initial, key);
  return canFill ? { ...value, [key]: fill(value[key], initial[key], rest) } : value;
}
