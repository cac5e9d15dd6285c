import { warnOnce, type Store } from '../core/internal';

// Development only: call both behind a `process.env.NODE_ENV` check.

const storesWithModal = /* @__PURE__ */ new WeakSet<Store>();

export function noteModal(store: Store): void {
  storesWithModal.add(store);
}

/** A modal entry that nothing draws leaves the page inert, with no hint of why. */
export function warnOfMissingModal(store: Store): () => void {
  return store.on('end', async () => {
    // Leaves React time to mount a <StackModal> that is rendered only when it is needed.
    await Promise.resolve();
    const step = store.at(store.state.pageCount);
    if (!step || storesWithModal.has(store)) return;
    warnOnce(
      `"${step.entry.name}" is modal, but its stack has no <StackModal> to show it. Add one inside the <StackProvider>.`,
    );
  });
}
