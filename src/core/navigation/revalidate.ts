import { report } from '../errors';
import { andThen, isPromise, type Maybe } from '../promises';
import { checkSpec, isSpecOf, resolveDestination } from '../screens/destination';
import type { EntrySpec } from '../screens/entry-spec';
import { isRedirect, refreshConfig } from '../store/every-stack';
import type { Instance, Store } from '../store/model';
import type { Move } from '../store/stack';
import { arrivingIn, attached, instancesOf, isShut } from '../store/store';
import { afterRender, urlsAround } from '../tree/calls';
import { discardAll } from '../tree/parking';
import { isHiddenTab } from '../tree/tabs';
import { hasLeft, isStackInView, noteCut, outermost, positionOf, stacksIn } from '../tree/tree';
import { redirect } from './by-name';
import { stackOfRedirect } from './guards';
import { moveWhen, stay } from './move';
import { openWith, QUIETLY, resetTo, shut } from './reset';

/** What the guard answered for each entry that it does not allow. */
type Refusals = Map<Instance, unknown>;

const createLatest = (): { run?: object } => ({});

/** Asks `beforeNavigate` again about every entry in the tree, once React has rendered. */
export function revalidate(store: Store): Move {
  const root = outermost(store);
  // At once, or a push in the same handler would take one.
  stacksIn(root).forEach(discardAll);
  root.emit('revalidate', undefined);
  return moveWhen(
    (go) => afterRender(store, go),
    () => stay(store, recheck(outermost(store), urlsAround(store)?.current())),
  );
}

/** A stack that guards have left empty asks for its `initial` again as it comes back into view. */
export function reopenShut(store: Store): void {
  for (const stack of stacksIn(store).slice(1)) {
    if (!isShut(stack) || isHiddenTab(stack)) continue;
    afterRender(store, () => {
      if (!isShut(stack) || !isStackInView(stack)) return;
      refreshConfig(stack);
      openWith(stack, undefined, QUIETLY);
    });
  }
}

/**
 * Asks about a stack and all inside it at once, and acts from the outside in, so that a stack knows
 * whether it is still in view. With no promise all is done in this tick. Says if anything changed.
 */
function recheck(root: Store, current?: string, wasHidden?: boolean): Promise<boolean> {
  const run = {};
  const answers = new Map<Store, Maybe<Refusals>>();
  for (const store of stacksIn(root)) {
    attached(store, createLatest).run = run;
    // A provider that is frozen or asleep has yet to be given its own new guard.
    store.onWake?.push(() => void recheck(store, undefined, true));
    answers.set(
      store,
      andThen(store.opening, () => askAgain(store, current)),
    );
  }

  async function act(store: Store): Promise<boolean> {
    const answer = answers.get(store);
    const refusals = isPromise(answer) ? await answer : answer;
    // A later call has asked a newer guard.
    if (!refusals || attached(store, createLatest).run !== run || hasLeft(positionOf(store)))
      return false;

    for (const attempt of [...store.attempts]) {
      if (attempt.request.created.some((instance) => refusals.has(instance))) attempt.stop();
    }
    const loaded = wasHidden ? [] : entriesOf(store).filter(({ data }) => data);
    const moves = dropRefused(store, refusals, !wasHidden && isStackInView(store));
    if (!wasHidden) discardAll(store);
    for (const { data } of loaded) data!.reload();
    const changes = [...moves.map(({ finished }) => finished), ...[...store.children].map(act)];
    for (const { tabSet } of instancesOf(store)) {
      changes.push(...(tabSet?.openUnmounted({ ...QUIETLY, cause: 'revalidate' }) ?? []));
    }
    return (await Promise.all(changes)).includes(true);
  }
  return act(root);
}

/** Those that are still on their way in count too. */
function entriesOf(store: Store): Instance[] {
  return [...instancesOf(store), ...arrivingIn(store)];
}

/** A guard that throws has refused. */
function askAgain(store: Store, current?: string): Maybe<Refusals> {
  refreshConfig(store);
  const { state, config } = store;
  const href =
    (isStackInView(store) && current) || urlsAround(store)?.showing(store, state.entries);
  const from = state.entries.at(-1) ?? null;
  const course = { action: 'initial', cause: 'revalidate', from, ...(href && { href }) } as const;

  const refusals: Refusals = new Map();
  let isLate = false;
  const asking = entriesOf(store)
    .reverse()
    .map(async (instance) => {
      let answer: unknown = false;
      try {
        const given = config.beforeNavigate?.({ ...course, to: instance.entry });
        isLate ||= isPromise(given);
        answer = isPromise(given) ? await given : given;
      } catch (error) {
        report(error);
      }
      if (isRedirect(answer) ? !isSpecOf(instance, answer) : answer === false)
        refusals.set(instance, answer);
    });
  return isLate ? Promise.all(asking).then(() => refusals) : refusals;
}

function dropRefused(store: Store, refusals: Refusals, mayRedirect: boolean): Move[] {
  const live = instancesOf(store);
  const isCut = live.some((instance) => refusals.has(instance));
  if (!isCut && !isShut(store)) return [];
  // A leave guard's question goes with the screen that asked it.
  const kept = live.filter((instance) => !refusals.has(instance) && !instance.question);
  const above = live.slice(live.indexOf(kept.at(-1)!) + 1).reverse();
  const wanted = mayRedirect ? above.map((each) => refusals.get(each)).find(isRedirect) : undefined;

  if (isCut) noteCut(store);

  const moves: Move[] = [];
  const show = (...added: EntrySpec[]) => {
    const specs = [...kept.map(({ entry }) => entry), ...added];
    const request = { isCleared: true, instant: true, options: { force: true } };
    moves.push(resetTo(store, specs, request));
  };
  const local = wanted && stackOfRedirect(store, wanted) === store && checked(store, wanted);
  const added = local && !isSpecOf(kept.at(-1), local) ? [local] : [];
  // What is refused goes now, however long the redirect takes to load.
  if (added[0] && resolveDestination(store.config, added[0]).screen.beforeEnter) show();
  show(...added);
  if (wanted && local === false) moves.push(redirect(store, wanted, { instant: true }));

  if (store.at(0) || store.attempts.size) return moves;
  const quietly = wanted || !mayRedirect ? QUIETLY : undefined;
  if (isHiddenTab(store)) shut(store);
  else moves.push(openWith(store, undefined, { cause: 'revalidate', ...quietly }));
  return moves;
}

/** A redirect that is a mistake is reported, and has refused. */
function checked(store: Store, spec: EntrySpec): EntrySpec | undefined {
  try {
    return checkSpec(store.config, spec);
  } catch (error) {
    report(error);
  }
}
