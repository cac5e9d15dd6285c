import type { Instance, Position, Store } from '../store/model';
import { notifyUpdate } from '../store/store';
import { levelOf } from './layers';
import { isHiddenTab, type StackRef } from './tabs';

// A stack holds screens, and a screen holds stacks. These are the questions asked of that tree.

export function positionOf(store: Store, instance?: Instance): Position {
  return { store, instance, parent: store.parent };
}

/** A position and those around it, innermost first. */
export function chainOf<P extends { parent?: P }>(position: P | undefined): P[] {
  return position ? [position, ...chainOf(position.parent)] : [];
}

/** A stack and all around it, innermost first. */
export function stacksAround(store: Store): Store[] {
  return chainOf(positionOf(store)).map((position) => position.store);
}

export function outermost(store: Store): Store {
  return stacksAround(store).pop()!;
}

/** Innermost first. */
export function screensAround(position: Position | undefined): Instance[] {
  return chainOf(position).flatMap(({ instance }) => instance ?? []);
}

/** Whether the caller's screen, or one around it, is gone. */
export function hasLeft(caller: Position): boolean {
  return screensAround(caller).some(({ gone }) => gone);
}

/** A stack and those whose history it joins, innermost first. */
export function lineageOf<Ref extends StackRef>(ref: Ref): (Ref | Store)[] {
  return ref.host ? [ref, ...lineageOf(ref.host.store)] : [ref];
}

export function isOnTop(screen: Instance): boolean {
  return screen.store.at(-1) === screen;
}

/** A layer leaves the page or the dialog beneath it in view. Another page, or a next step, does not. */
export function isUncovered(screen: Instance): boolean {
  const { store, entry } = screen;
  const at = store.state.entries.lastIndexOf(entry);
  const above = store.at(at + 1);
  return at >= 0 && (!above || levelOf(above) !== levelOf(screen));
}

/** Whether every screen around a position passes `isTop`, and no stack around it is a hidden tab. */
export function isInView(position: Position, isTop = isOnTop): boolean {
  return chainOf(position).every(
    ({ store, instance }) => (!instance || isTop(instance)) && !isHiddenTab(store),
  );
}

export const isStackInView = (store: Store) => isInView(positionOf(store));

/** A stack and all inside it, each before its own children. */
export function stacksIn(store: Store): Store[] {
  return [store, ...[...store.children].flatMap(stacksIn)];
}

/** The stacks directly inside one, less those that are covered or hidden. */
export function childrenInView({ children }: Store): Store[] {
  return [...children].filter((child) => {
    const { instance } = child.parent!;
    return (!instance || isOnTop(instance)) && !isHiddenTab(child);
  });
}

/** Has any frozen screen around a stack draw again, so that what the stack has lost unmounts. */
export function noteCut(store: Store): void {
  for (const screen of screensAround(store.parent)) {
    screen.cuts++;
    notifyUpdate(screen.store);
  }
}

/** Notes a call that may move the app. The function that it gives says whether another has come. */
export function noteCall(store: Store): () => boolean {
  outermost(store).calls++;
  return watchCalls(store);
}

export function watchCalls(store: Store): () => boolean {
  const root = outermost(store);
  const { calls } = root;
  return () => root.calls !== calls;
}

/** Calls back once React has rendered what has been set so far, or with no React at once. */
export function afterRender(store: Store, callback: () => void): void {
  const wait = outermost(store).extensions.afterRender;
  if (wait) wait(callback);
  else callback();
}

/** The history plugin's view of the nearest stack that has one. */
export function urlsAround(store: Store) {
  return stacksAround(store).find(({ extensions }) => extensions.urls)?.extensions.urls;
}

/** Calls a listener of the app's, once the address and the title are those of the stack. */
export function tell<T>(store: Store, listener: ((value: T) => void) | undefined, value: T): void {
  if (!listener) return;
  urlsAround(store)?.catchUp?.();
  listener(value);
}
