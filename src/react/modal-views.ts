import { useEffect, useSyncExternalStore, type ReactElement } from 'react';
import { attached, chainOf, type Store } from '../core/internal';
import type { Scope } from './contexts';

// What draws a stack's layers may stand anywhere inside its provider, so each says that it is there.

interface ModalView {
  /** The level that a `<StackOutlet modal>` draws. */
  outlet?: number;
  /** The level that a `useStackModal` follows. It may mount an outlet as that layer opens. */
  shell?: number;
  /** The level whose last step must stay drawn, since a kit has yet to play its exit. */
  keeps?: number;
  /** What a `<StackModal>` lends to the stacks inside its own. */
  lent?: ReactElement;
}

const createViews = () => new Set<ModalView>();
const listeners = /* @__PURE__ */ new Set<() => void>();

export const viewsOf = (store: Store) => [...attached(store, createViews)];

/** A passive effect, so that it holds while Suspense hides the view. */
export function useModalView<Kind extends keyof ModalView>(
  store: Store,
  kind: Kind,
  value: ModalView[Kind],
): void {
  useEffect(() => {
    if (value === undefined) return;
    const view = { [kind]: value };
    const views = attached(store, createViews).add(view);
    const notify = () => listeners.forEach((listener) => listener());
    notify();
    return () => {
      views.delete(view);
      notify();
    };
  }, [store, kind, value]);
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useFromViews<T>(read: () => T): T {
  return useSyncExternalStore(subscribe, read, read);
}

/** Draws the dialogs of a stack that has no `<StackModal>`, as the nearest one around it would. */
export function BorrowedModal({ scope }: { scope: Scope }) {
  return useFromViews(() => {
    const [own, ...around] = chainOf(scope).map(
      ({ store }) => viewsOf(store).find(({ lent }) => lent)?.lent,
    );
    return own ? undefined : around.find(Boolean);
  });
}
