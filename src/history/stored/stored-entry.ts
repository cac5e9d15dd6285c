import {
  createParamsStep,
  indexOf,
  instancesOf,
  isLayerOption,
  lineageOf,
  MAX_ENTRIES,
  optionOf,
  pick,
  screensAround,
  warnOnce,
} from '../../core/internal';
import type { EntrySnapshot, Instance, Layer, Measure, Params } from '../../core/internal';
import { misfit } from '../misfit';
import { createOrigin, hashOf, initialParams } from './origin';
import { secretParams } from './secret-params';
import { textOf } from './serialize';

// One entry of a stack, as it is written in the stored format and as it is read back.

/** What is read back: a snapshot, and what decides whether it may be restored. */
export interface StoredEntry extends EntrySnapshot {
  /** How many times its key had finished when it was stored. Forward can reopen a finished page. */
  life?: number;
  /** Present if its result was awaited: the key of the entry that pushed it, or -1 for none. */
  opener?: number;
  /** A hash of the params that it was pushed with, if `setParams` has changed them since. */
  pushed?: number;
  stacks: [id: string, entries: StoredEntry[]][];
}

export interface Writing extends Measure {
  /** How many times each key has finished. */
  finished?: Map<number, number>;
}

/** A call's options that are stored, where they have these types. */
const OPTION_TYPES: Params = {
  modal: 'boolean',
  allowBack: 'boolean',
  swipeBack: 'boolean',
  restore: 'boolean',
  duration: 'number',
  transition: 'string',
  title: 'string',
  group: 'string',
  whenCovered: 'string',
  whenPopped: 'string',
  pane: 'string',
};

/** The key of the screen whose code pushed an entry, or else of the entry beneath it. */
export function openerOf(screen: Instance): number {
  const rootOf = ({ store }: Instance) => lineageOf(store).pop();
  const opener =
    screensAround(screen.reply.caller).find(
      (each) => !each.gone && rootOf(each) === rootOf(screen),
    ) ?? instancesOf(screen.store)[indexOf(screen) - 1];
  return opener?.memory.key ?? -1;
}

export function toStored(entry: StoredEntry, at: number, writing: Writing): object {
  const { key, name, options, values, gaps, tab, tabs, stacks, paramsSteps, tabSteps, instance } =
    entry;
  const restore = instance && optionOf(instance.store.config, instance, 'restore');
  const isAwaited = instance?.reply.isAwaited && !instance.question && !restore;
  const stored: Params = {
    key,
    life: writing.finished?.get(key),
    initial: !at && (instance ? hashOf(instance.store.initial) : entry.origin?.hash),
    opener: isAwaited ? openerOf(instance) : entry.opener,
    options: { modal: !!options.modal },
  };
  if (!name) return ifSet(stored);

  // With a param missing it would be a different screen, such as a price without its discount.
  let isRestorable = restore !== false;
  const storedParams = (params: Params) =>
    storableParams(params, entry, writing, () => (isRestorable = false));
  const params = storedParams(entry.params);
  // An entry that is not restorable keeps its steps, since Forward walks them while it is live.
  const steps = paramsSteps?.map(({ key, params, beside }) =>
    ifSet({ key, params: storedParams(params), beside }),
  );
  const pushedWith = (isAwaited || options.modal) && instance?.pushedWith;

  Object.assign(
    stored,
    isRestorable && (instance?.memory.storable?.(writing) ?? { values, gaps }),
    {
      name,
      params,
      pushed: pushedWith ? hashOf([{ params: pushedWith }]) : entry.pushed,
      options: knownOptions({
        ...options,
        modal: options.modal && true,
        restore: isRestorable && options.restore,
      }),
      layer: knownLayer(entry.layer),
      tab,
      tabs,
      paramsSteps: steps?.length && steps,
      tabSteps: tabSteps?.length && tabSteps,
      // A link that has yet to meet its screens is unchecked. The address stands for it.
      stacks: stacks
        .filter(([, nested]) => !nested[0]?.waitingIn?.[0]?.resolve)
        .map(([id, nested]) => [id, nested.map((inner, index) => toStored(inner, index, writing))]),
    },
  );
  return ifSet(stored);
}

/** The fields that have a value. The format leaves the others out. */
export const ifSet = (fields: object) => pick(fields, Boolean);

/** Calls `onLost` for each param that it leaves out, unless the provider's `initial` will give it again. */
function storableParams(params: Params, entry: StoredEntry, writing: Writing, onLost: () => void) {
  const { name, instance } = entry;
  const initial = initialParams(instance?.store.initial ?? [], name);
  return pick(params, (value, key) => {
    const text = textOf(value);
    if (text && !secretParams(params).includes(key) && !writing.isTooLong?.(text.length))
      return true;
    if (!text && value === initial[key]) return false;
    if (process.env.NODE_ENV !== 'production' && !text) {
      warnOnce(
        `"${key}" of "${name}" can't be stored, so reload and Forward will not restore that screen. Use plain data: for an answer, await the push's \`result\` in place of a callback.`,
      );
    }
    onLost();
  });
}

/** Throws where the data is damaged. */
export function fromStored(stack: (StoredEntry & { initial?: number })[]): StoredEntry[] {
  if (stack.length > MAX_ENTRIES) misfit();
  return stack.map((entry) => {
    const { name, options, values, gaps, tab, tabs, stacks = [], paramsSteps, tabSteps } = entry;
    return {
      ...keyAndParams(entry),
      life: entry.life,
      opener: entry.opener,
      pushed: entry.pushed,
      origin: entry.initial ? createOrigin(entry.initial) : undefined,
      name: name ? `${name}` : undefined,
      options: knownOptions(options),
      layer: knownLayer(entry.layer),
      values: values && new Map(values),
      gaps: gaps?.map((path) => path.map(String)),
      tab: tab ? `${tab}` : undefined,
      tabs: tabs?.map(String),
      paramsSteps: paramsSteps?.map((step) => {
        const { key, params } = keyAndParams(step);
        return createParamsStep(key, params, step.beside === true);
      }),
      tabSteps: tabSteps?.map((step) => ({ key: keyAndParams(step).key, tab: `${step.tab}` })),
      stacks: stacks.map(([id, nested]) => [`${id}`, fromStored(nested)]),
    };
  });
}

function keyAndParams({ key, params = {} }: { key: number; params?: Params }) {
  if (!Number.isSafeInteger(key) || Object(params) !== params) misfit();
  return { key, params };
}

function knownOptions(options: object): Params {
  return pick(options, (value, key) => typeof value === OPTION_TYPES[key]);
}

/** Nothing for a plain first layer, which `modal` stands for. A transition object is not stored. */
function knownLayer(layer: Layer | undefined): Layer | undefined {
  const { level = -1 } = layer ?? {};
  const known = pick(
    layer ?? {},
    (value, key) =>
      value !== undefined &&
      isLayerOption([key, value]) &&
      (key !== 'transition' || typeof value === 'string'),
  );
  if (Number.isSafeInteger(level) && (level > 0 || (!level && Object.keys(known)[0])))
    return { ...known, level };
}
