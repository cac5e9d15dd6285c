import { attached, UNSHARED, warnOnce, type Config, type Store } from '../core/internal';

// Development only: call these behind a `process.env.NODE_ENV` check.

/** An outlet may be inside something that is still loading. */
const OUTLET_GRACE_MS = 500;

const createNote = () => ({ modal: false, outlet: false });

export function noteView(store: Store, view: 'modal' | 'outlet'): void {
  attached(store, createNote)[view] = true;
}

/** Entries that nothing draws leave a blank or an inert page, with no hint of why. */
export function warnOfMissingViews(store: Store): () => void {
  const note = attached(store, createNote);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function checkOutlet() {
    if (note.outlet || timer || !store.state.pageCount) return;
    timer = setTimeout(() => {
      timer = undefined;
      if (note.outlet || store.onWake || !store.state.pageCount) return;
      warnOnce(
        `"${store.at(0)!.entry.name}" is a page, but its stack has no <StackOutlet> to show it. Add one inside the <StackProvider>.`,
      );
    }, OUTLET_GRACE_MS);
  }

  async function checkModal() {
    // Leaves React time to mount a <StackModal> that is rendered only when it is needed.
    await Promise.resolve();
    const step = store.at(store.state.pageCount);
    if (!step || note.modal) return;
    warnOnce(
      `"${step.entry.name}" is modal, but its stack has no <StackModal> to show it. Add one inside the <StackProvider>.`,
    );
  }

  checkOutlet();
  const undos = [store.subscribe(checkOutlet), store.on('end', checkModal)];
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
