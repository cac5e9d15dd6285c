import { useEffect, useSyncExternalStore, type ReactElement } from 'react';
import { attached, chainOf, type Store } from '../core/internal';
import type { Scope } from './contexts';

// What draws a stack's layers may stand anywhere inside its provider, so each says that it is there.

/** What each kind of view says of itself. */
interface ModalViews {
  /** The level that a `<StackOutlet modal>` draws. */
  outlet: number;
  /** The level that a `useStackModal` follows. It may mount an outlet as that layer opens. */
  shell: number;
  /** The level whose last step must stay drawn, since a kit has yet to play its exit. */
  keeper: number;
  /** What a `<StackModal>` lends to the stacks inside its own. */
  lender: ReactElement;
}

type Kind = keyof ModalViews;

const createViews = () => new Set<[Kind, unknown]>();
const listeners = /* @__PURE__ */ new Set<() => void>();

export function viewsOf<K extends Kind>(store: Store, kind: K) {
  const views = [...attached(store, createViews)];
  return views.flatMap(([each, value]) => (each === kind ? (value as ModalViews[K]) : []));
}

/** A passive effect, so that it holds while Suspense hides the view. */
export function useModalView<K extends Kind>(store: Store, kind: K, value?: ModalViews[K]): void {
  useEffect(() => {
    if (value === undefined) return;
    const view: [Kind, unknown] = [kind, value];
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
    const [own, ...around] = chainOf(scope).map(({ store }) => viewsOf(store, 'lender')[0]);
    return own ? undefined : around.find(Boolean);
  });
}
