import { isModal, resolveTransition } from '../screens/config';
import { checkEasing } from '../screens/easing';
import { commonLength } from '../state/entry';
import { stackReducer, type StackAction, type StackContents } from '../state/reducer';
import type { Instance, Request, Store } from '../store/model';
import type { StackEvent, TransitionState } from '../store/stack';

/** What a request would do to the stack as it stands. */
export interface Plan {
  next: StackContents;
  /** Bottom to top. */
  leaving: Instance[];
  from?: Instance;
  to?: Instance;
  event: StackEvent;
  state: TransitionState;
}

/** Gives nothing if the request would change nothing, and throws if it is a mistake. */
export function planOf(store: Store, request: Request): Plan | undefined {
  const { state, instances, config } = store;
  const next = stackReducer(state, request.change());
  if (next === state) return;

  const fork = commonLength(state.entries, next.entries);
  const staying = new Set(next.entries.slice(fork));
  const removed = state.entries.slice(fork).filter((entry) => !staying.has(entry));
  const leaving = removed.map(({ id }) => instances.get(id)!);

  const top = next.entries.at(-1);
  const from = store.at(-1);
  const known = top && instances.get(top.id);
  const to = known ?? request.created.find(({ entry }) => entry === top);
  const replaces = !!from && leaving.includes(from);
  const back = replaces && (!to || !!known);
  const [front, behind] = back ? [from, to] : [to!, from];
  const { named, duration, easing } = resolveTransition(
    config,
    front,
    behind,
    back,
    request.options,
  );
  if (process.env.NODE_ENV !== 'production') checkEasing(easing);

  const course = {
    direction: back ? 'back' : 'forward',
    transition: named,
    from: from?.entry ?? null,
    to: top ?? null,
  } as const;
  return {
    next,
    leaving,
    from,
    to,
    event: { ...course, action: request.action, entries: next.entries, removed },
    state: { ...course, duration, phase: back ? 'popping' : replaces ? 'replacing' : 'pushing' },
  };
}

/** What the reducer needs in order to put an entry on top. */
export function toAdd(type: 'push' | 'replace', instance: Instance): StackAction {
  return { type, entry: instance.entry, modal: isModal(instance.store.config, instance) };
}
