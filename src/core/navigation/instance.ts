import { fail, warnOnce } from '../errors';
import { deferred } from '../promises';
import { isModal } from '../screens/config';
import { checkSpec, resolveDestination } from '../screens/destination';
import type { EntrySpec } from '../screens/entry-spec';
import type { Instance, Position, Store } from '../store/model';
import { ownerOf } from '../tree/place';
import { lineageOf } from '../tree/tree';

/** Checks a spec and makes an entry of it, not yet on the stack. */
export function createInstance(store: Store, spec: EntrySpec, id = `#${++store.lastId}`): Instance {
  if (process.env.NODE_ENV !== 'production') refuseOuterScreen(store, spec.name);
  const [ended, end] = deferred<[unknown?]>();
  return {
    ...resolveDestination(store.config, spec, id),
    store,
    stacks: new Map(),
    cuts: 0,
    revision: 0,
    attachments: new Map(),
    memory: { ...spec.memory },
    guards: new Set(),
    restarts: 0,
    reply: { ended, end, caller: spec.caller as Position | undefined },
  };
}

/** Specs from a URL or storage are no programmer's mistake: those that don't fit are left out. */
export function keepValid(store: Store, specs: EntrySpec[]): EntrySpec[] | undefined {
  const valid = specs.flatMap((spec) => {
    try {
      if (process.env.NODE_ENV !== 'production') refuseOuterScreen(store, spec.name);
      return checkSpec(store.config, spec);
    } catch (error) {
      if (process.env.NODE_ENV !== 'production') {
        warnOnce(`An entry from a URL or from storage was left out. ${String(error)}`);
      }
      return [];
    }
  });
  return valid.length || !specs.length ? valid : undefined;
}

/** What a stack opens with, of what was stored. One that was stored empty shows its `initial` pages. */
export function reopenable(store: Store, specs: EntrySpec[]): EntrySpec[] | undefined {
  if (specs[0])
    return keepValid(store, specs[0].memory?.origin?.adopt(specs, store.initial) ?? specs);
  const { config } = store;
  const initial = store.initial.map((spec) => checkSpec(config, spec));
  const dialog = initial.findIndex((spec) => isModal(config, resolveDestination(config, spec)));
  return dialog < 0 ? initial : initial.slice(0, dialog);
}

/** For the few calls that name their stack, and so can't look further for the screen. */
export function refuseOuterScreen(store: Store, name: unknown) {
  const owner = typeof name === 'string' && ownerOf(lineageOf(store), name);
  if (!owner || owner === store) return;
  const fix = owner.id ? `Use` : 'Give that provider `id="app"`, and use';
  fail(
    'unknown-screen',
    `Unknown screen "${name}" in "${store.id}": it is an outer stack's. ${fix} \`useStack('${owner.id ?? 'app'}')\`.`,
  );
}
