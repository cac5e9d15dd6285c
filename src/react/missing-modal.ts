import { attached, warnOnce, type Store } from '../core/internal';

// Development only: call both behind a `process.env.NODE_ENV` check.

const createNote = () => ({ hasModal: false });

export function noteModal(store: Store): void {
  attached(store, createNote).hasModal = true;
}

/** A modal entry that nothing draws leaves the page inert, with no hint of why. */
export function warnOfMissingModal(store: Store): () => void {
  return store.on('end', async () => {
    // Leaves React time to mount a <StackModal> that is rendered only when it is needed.
    await Promise.resolve();
    const step = store.at(store.state.pageCount);
    if (!step || attached(store, createNote).hasModal) return;
    warnOnce(
      `"${step.entry.name}" is modal, but its stack has no <StackModal> to show it. Add one inside the <StackProvider>.`,
    );
  });
}
