import {
  attached,
  fail,
  instancesOf,
  levelOf,
  stacksAround,
  UNSHARED,
  warnOnce,
  type Config,
  type Store,
} from '../core/internal';
import type { Scope } from './contexts';

// Development only: call these behind a `process.env.NODE_ENV` check.

/** An outlet may be inside something that is still loading. */
const OUTLET_GRACE_MS = 500;

/** A number is the level of a layer that has a shell of the app's own. */
type View = 'modal' | 'outlet' | number;

const createNote = () => new Set<View>();

/** Noted in a render, since a warning is due before `useModalView`'s effect may have run. */
export function noteView(store: Store, view: View): void {
  attached(store, createNote).add(view);
}

export function checkLevel(level: number): void {
  if (Number.isInteger(level) && level >= 0) return;
  fail(
    'invalid-option',
    `Bad layer ${JSON.stringify(level)}. Use 0 for the first layer, 1 for the one above it.`,
  );
}

export function checkOutlet(
  { store, instance, hasStep }: Scope,
  level: number | undefined,
  user = '<StackOutlet>',
): void {
  if (level !== undefined) checkLevel(level);
  if (instance && (level === undefined || level === levelOf(instance))) {
    fail('no-provider', `${user} is in a screen of its own stack. Give it a <StackProvider>.`);
  }
  if (level !== undefined || !hasStep) noteView(store, level ?? 'outlet');
}

/** Entries that nothing draws leave a blank or an inert page, with no hint of why. */
export function warnOfMissingViews(store: Store): () => void {
  const note = attached(store, createNote);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function checkPages() {
    if (note.has('outlet') || timer || !store.state.pageCount) return;
    timer = setTimeout(() => {
      timer = undefined;
      if (note.has('outlet') || store.onWake || !store.state.pageCount) return;
      warnOnce(
        `"${store.at(0)!.entry.name}" is a page, but its stack has no <StackOutlet> to show it. Add one inside the <StackProvider>.`,
      );
    }, OUTLET_GRACE_MS);
  }

  async function checkModal() {
    // Leaves React time to mount a <StackModal> that is rendered only when it is needed.
    await Promise.resolve();
    if (stacksAround(store).some((each) => attached(each, createNote).has('modal'))) return;
    const step = instancesOf(store).find((each) => each.modal && !note.has(levelOf(each)!));
    if (!step) return;
    warnOnce(
      `"${step.entry.name}" is modal, but its stack has no <StackModal> to show it. Add one inside the <StackProvider>, or a <StackOutlet modal layer={${levelOf(step)}} />.`,
    );
  }

  checkPages();
  const undos = [store.subscribe(checkPages), store.on('end', checkModal)];
  return () => {
    clearTimeout(timer);
    undos.forEach((undo) => undo());
  };
}

export function warnOfUnshared(everyStack: Config = {}): void {
  for (const key of Object.keys(everyStack).filter((each) => UNSHARED.test(each))) {
    warnOnce(`\`everyStack\` can't hand down \`${key}\`. Give it to each stack that needs it.`);
  }
}
