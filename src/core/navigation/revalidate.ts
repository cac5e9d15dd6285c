import { report } from '../errors';
import { andThen, deferred, isPromise, orElse, type Maybe } from '../promises';
import { checkSpec, isSpecOf, resolveDestination } from '../screens/destination';
import type { EntrySpec } from '../screens/entry-spec';
import { allows, isRedirect } from '../screens/verdict';
import type { Entry } from '../state/entry';
import { refreshConfig } from '../store/every-stack';
import type { Instance, Store } from '../store/model';
import type { Move, MoveOutcome } from '../store/stack';
import { attached, entriesOf, instancesOf, isShut } from '../store/store';
import { afterRender, urlsAround } from '../tree/calls';
import { newKey } from '../tree/keys';
import { discardAll } from '../tree/parking';
import { ownerOf } from '../tree/place';
import { isHiddenTab } from '../tree/tabs';
import { hasLeft, isStackInView, noteCut, outermost, positionOf, stacksIn } from '../tree/tree';
import { redirect } from './by-name';
import { stackOfRedirect } from './guards';
import { moveWhen, stay } from './move';
import { openWith, QUIETLY, resetTo, shut } from './reset';
import {
  forgetState,
  guardRecordOf,
  holdsDraft,
  noteRedirect,
  noteRefused,
  remount,
} from './sign-out';

/** What the guard answered for each entry that it does not allow. */
type Refusals = Map<Instance, unknown>;

const AGAIN = { action: 'initial', cause: 'revalidate' } as const;

interface LatestRecheck {
  /** `revalidate` has been called, and has yet to ask the guards. */
  isQueued?: boolean;
  run?: object;
  /** Pending until guards that take their time have been obeyed. */
  acting?: Promise<unknown>;
}

const createLatest = (): LatestRecheck => ({});

/**
 * Asks `beforeNavigate` again about every entry in the tree, once React has rendered. A caller that
 * already knows of a sign-out passes its time as `signedOutAt`, and does not wait for React.
 */
export function revalidate(store: Store, keep = false, signedOutAt?: number): Move {
  const root = outermost(store);
  const latest = attached(root, createLatest);
  // At once, or a push in the same handler would reuse a preloaded or kept screen.
  stacksIn(root).forEach(discardAll);
  // Drafts are marked now, so that a sign-out keeps a notice which this handler goes on to push. That
  // push may make a plugin's `user` revalidate too, and the second call must not mark the notice.
  if (!latest.isQueued)
    for (const screen of stacksIn(root).flatMap(entriesOf)) screen.isDraft = holdsDraft(screen);
  latest.isQueued = true;
  root.emit('revalidate', undefined);
  return moveWhen(
    // A page from the back/forward cache may be painted before React next renders.
    (go) => (signedOutAt ? queueMicrotask(go) : afterRender(store, go)),
    () => {
      latest.isQueued = false;
      return stay(store, recheckTree(outermost(store), keep, signedOutAt));
    },
  );
}

async function recheckTree(root: Store, keep: boolean, signedOutAt?: number): Promise<MoveOutcome> {
  const stacks = stacksIn(root);
  const open = stacks.flatMap(entriesOf);
  const closed = guardRecordOf(root).allowed.filter(
    (entry) => !open.some((screen) => isSpecOf(screen, entry)),
  );
  if (!keep) for (const { data } of open) data?.forget();

  let hasSignedOut = false;
  function signOutOnce() {
    if (!hasSignedOut) signOut(root, signedOutAt);
    hasSignedOut = true;
  }
  const guardsDecide = !keep && !stacks.some(({ extensions }) => extensions.namesUser);
  const onRefused = (entry: Entry) => noteRefused(root, entry) && guardsDecide && signOutOnce();

  const changed = recheck(root, urlsAround(root)?.current(), onRefused);
  if (signedOutAt) signOutOnce();
  const asking = closed.map((entry) => {
    // Its stack may have closed too, and taken its own guard with it.
    const config = ownerOf(stacks, entry.name)?.config ?? root.config.everyStack;
    const ask = () => config?.beforeNavigate?.({ ...AGAIN, from: null, to: entry });
    // No one is heading for this screen, so a guard that fails has decided nothing.
    return andThen(
      orElse(ask, () => true),
      (answer) => allows(answer) || onRefused(entry),
    );
  });
  for (const each of stacks) each.emit('rechecked', keep);
  await Promise.all(asking);
  return (await changed) || hasSignedOut ? 'moved' : 'unchanged';
}

/** Leaves nothing of the last user in a tree of stacks, and has its plugins forget what is stored. */
export function signOut(root: Store, at = newKey()): void {
  const screens = stacksIn(root).flatMap(entriesOf);
  screens.forEach(forgetState);
  guardRecordOf(root).allowed = [];
  guardRecordOf(root).signOuts++;
  for (const store of stacksIn(root)) store.emit('signOut', at);
  // A private screen must not mount anew, with no user, while its guard has yet to refuse it.
  void andThen(attached(root, createLatest).acting, () => {
    dropWhere(root, ({ isDraft }) => isDraft);
    screens.forEach(remount);
  });
}

/** Removes screens from a tree of stacks at once, with no transition and no guard, or cancels their pushes. */
export function dropWhere(root: Store, isDropped: (screen: Instance) => unknown): void {
  for (const store of stacksIn(root)) {
    const dropped = entriesOf(store).filter(isDropped);
    if (dropped[0]) dropRefused(store, new Map(dropped.map((screen) => [screen, false])), false);
  }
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
function recheck(root: Store, current?: string, onRefused?: (entry: Entry) => void) {
  // Only `recheckTree` passes `onRefused`. The other caller is a hidden stack that has woken, whose
  // sign-out and reloads are already done.
  const wasHidden = !onRefused;
  const run = {};
  const answers = new Map<Store, Maybe<Refusals>>();
  for (const store of stacksIn(root)) {
    attached(store, createLatest).run = run;
    // A provider that is frozen or asleep has yet to be given its own new guard.
    store.onWake?.push(() => void recheck(store));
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

    // The run that this one has overtaken may have taken a screen's data away.
    const loaded = entriesOf(store).filter(({ data }) => data && !(wasHidden && data.answer));
    const refused = instancesOf(store).filter((screen) => refusals.has(screen));
    const moves = dropRefused(store, refusals, !wasHidden && isStackInView(store));
    if (!wasHidden) discardAll(store);
    for (const { data } of loaded) data!.reload();
    const changes = [...moves.map(({ finished }) => finished), ...[...store.children].map(act)];
    for (const { tabSet } of instancesOf(store)) {
      changes.push(...(tabSet?.openUnmounted({ ...QUIETLY, cause: 'revalidate' }) ?? []));
    }
    for (const { entry } of refused) onRefused?.(entry);
    return (await Promise.all(changes)).includes(true);
  }
  const [acting, onActed] = deferred<boolean>();
  attached(root, createLatest).acting = [...answers.values()].some(isPromise) ? acting : undefined;
  onActed(act(root));
  return acting;
}

/** A guard that throws has refused. */
function askAgain(store: Store, current?: string): Maybe<Refusals> {
  refreshConfig(store);
  const { state, config } = store;
  const href =
    (isStackInView(store) && current) || urlsAround(store)?.showing(store, state.entries);
  const from = state.entries.at(-1) ?? null;
  const course = { ...AGAIN, from, ...(href && { href }) };

  const refusals: Refusals = new Map();
  const asking = entriesOf(store)
    .reverse()
    .map((instance) => {
      const ask = () => config.beforeNavigate?.({ ...course, to: instance.entry });
      return andThen(
        orElse(ask, (error) => (report(error), false)),
        (answer) => {
          if (isRedirect(answer)) noteRedirect(store, instance.entry, answer);
          if (isRedirect(answer) ? !isSpecOf(instance, answer) : !allows(answer))
            refusals.set(instance, answer);
        },
      );
    });
  return asking.some(isPromise) ? Promise.all(asking).then(() => refusals) : refusals;
}

function dropRefused(store: Store, refusals: Refusals, mayRedirect: boolean): Move[] {
  for (const attempt of [...store.attempts]) {
    if (attempt.request.created.some((instance) => refusals.has(instance))) attempt.stop();
  }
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
  return orElse<EntrySpec | void>(() => checkSpec(store.config, spec), report) as EntrySpec;
}
