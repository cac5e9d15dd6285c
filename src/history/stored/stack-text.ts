import {
  createParamsStep,
  createTabStep,
  isLayerOption,
  MAX_ENTRIES,
  warnOnce,
} from '../../core/internal';
import type { EntrySnapshot, Layer, Params, Snapshot } from '../../core/internal';
import { misfit, quietly } from '../misfit';
import { parse, stringify } from './serialize';

export const FORMAT_VERSION = 1;
const MAX_STORED_CHARS = 250_000;

/** A call's options that are stored, where they have these types. */
const OPTION_TYPES = Object.entries({
  modal: 'boolean',
  allowBack: 'boolean',
  swipeBack: 'boolean',
  duration: 'number',
  transition: 'string',
  title: 'string',
  group: 'string',
  whenCovered: 'string',
  whenPopped: 'string',
  pane: 'string',
});

/** A stack as text. If it is too long its screen state is left out, and failing that all of it. */
export function save(snapshot: Snapshot): string | undefined {
  for (const withValues of [true, false]) {
    const text = quietly(() => textOf(snapshot, withValues));
    if (text) return text;
    if (process.env.NODE_ENV !== 'production') {
      const lost = withValues ? 'its `useScreenState` values' : 'it';
      warnOnce(`The stack is over 250,000 characters, so reload will not restore ${lost}.`);
    }
  }
}

/** Each browser entry holds the whole stack, and a move that makes many writes each entry once. */
const texts = /* @__PURE__ */ new WeakMap<EntrySnapshot, [bare?: string, withValues?: string]>();

/** It gives up as soon as it is too long. */
function textOf(snapshot: Snapshot, withValues: boolean): string | undefined {
  let stack = '';
  for (const entry of snapshot) {
    const known = texts.get(entry) ?? [];
    texts.set(entry, known);
    stack += (stack && ',') + (known[+withValues] ??= stringify(toStored(entry, withValues)));
    if (stack.length > MAX_STORED_CHARS) return;
  }
  const text = `{"v":${FORMAT_VERSION},"stack":[${stack}]}`;
  return text.length > MAX_STORED_CHARS ? undefined : text;
}

/** Gives nothing for text that is damaged, too long or of another version. */
export function load(text: unknown): Snapshot | undefined {
  if (typeof text !== 'string' || text.length > MAX_STORED_CHARS) return;
  return quietly(() => {
    const { v, stack } = parse(text) as { v: unknown; stack: Snapshot };
    return v === FORMAT_VERSION ? fromStored(stack) : undefined;
  });
}

function toStored(entry: EntrySnapshot, withValues: boolean): object {
  const { key, name, params, options, values, tab, tabs, stacks, paramsSteps, tabSteps } = entry;
  if (!name) return { key, options: { modal: !!options.modal } };
  const layer = knownLayer(entry.layer);
  const stored = (given: Params) => Object.fromEntries(storable(Object.entries(given), name));
  return {
    key,
    name,
    params: stored(params),
    options: knownOptions({ ...options, modal: options.modal && true }),
    ...(layer && { layer }),
    ...(withValues && values && { values: new Map(storable([...values], name)) }),
    ...(tab && { tab }),
    ...(tabs && { tabs }),
    ...(paramsSteps?.length && {
      paramsSteps: paramsSteps.map((step) => ({
        key: step.key,
        params: stored(step.params),
        ...(step.beside && { beside: true }),
      })),
    }),
    ...(tabSteps?.length && {
      tabSteps: tabSteps.map((step) => ({ key: step.key, tab: step.tab })),
    }),
    // A link that has yet to meet its screens is unchecked. The address stands for it.
    stacks: stacks
      .filter(([, nested]) => !nested[0]?.waitingIn?.[0]?.resolve)
      .map(([id, nested]) => [id, nested.map((inner) => toStored(inner, withValues))]),
  };
}

function fromStored(stack: Snapshot): Snapshot {
  if (stack.length > MAX_ENTRIES) misfit();
  return stack.map((entry) => {
    const { name, options, values, tab, tabs, stacks = [], paramsSteps, tabSteps } = entry;
    return {
      ...keyAndParams(entry),
      name: name ? `${name}` : undefined,
      options: knownOptions(options),
      layer: knownLayer(entry.layer),
      values: values && new Map(values),
      tab: tab ? `${tab}` : undefined,
      tabs: tabs?.map(String),
      paramsSteps: paramsSteps?.map((step) => {
        const { key, params } = keyAndParams(step);
        return createParamsStep(key, params, step.beside === true);
      }),
      tabSteps: tabSteps?.map((step) => createTabStep(keyAndParams(step).key, `${step.tab}`)),
      stacks: stacks.map(([id, nested]) => [`${id}`, fromStored(nested)]),
    };
  });
}

function keyAndParams({ key, params = {} }: { key: number; params?: Params }) {
  if (!Number.isSafeInteger(key) || Object(params) !== params) misfit();
  return { key, params };
}

function knownOptions(options: object): Params {
  const valueOf = (key: string) => (options as Params)[key];
  const known = OPTION_TYPES.filter(([key, type]) => typeof valueOf(key) === type);
  return Object.fromEntries(known.map(([key]) => [key, valueOf(key)]));
}

/** Nothing for a plain first layer, which `modal` stands for. A transition object is not stored. */
function knownLayer(layer: Layer | undefined): Layer | undefined {
  const { level = -1, transition, ...rest } = layer ?? {};
  const look = Object.entries({ ...rest, ...(typeof transition === 'string' && { transition }) });
  const known = look.filter((option) => option[1] !== undefined && isLayerOption(option));
  if (!Number.isSafeInteger(level) || level < 0 || !(level || known.length)) return;
  return { ...Object.fromEntries(known), level };
}

function storable(entries: [string, unknown][], screen: string) {
  return entries.filter(([key, value]) => {
    const text = quietly(() => stringify(value));
    if (process.env.NODE_ENV !== 'production' && !text) {
      warnOnce(
        `"${key}" of "${screen}" can't be stored, so reload and Forward will leave it out. Use plain data: for an answer, await the push's \`result\` in place of a callback.`,
      );
    }
    return text;
  });
}
