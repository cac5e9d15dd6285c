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

/** A screen's place on its stack, or -1. */
export const indexOf = ({ store, entry }: Instance) => store.state.entries.lastIndexOf(entry);

export function isOnTop(screen: Instance): boolean {
  return screen.store.at(-1) === screen;
}

export const isActiveList = (screen: Instance) =>
  screen.store.extensions.split?.activeList() === screen;

/** Whether a screen takes input, as far as its own stack has a say. */
export const isActive = (screen: Instance) => isOnTop(screen) || isActiveList(screen);

/** A layer leaves the page or the dialog beneath it in view. Another page, or a next step, does not. */
export function isUncovered(screen: Instance): boolean {
  const { store } = screen;
  if (store.extensions.split?.listInView() === screen) return true;
  const at = indexOf(screen);
  const above = store.at(at + 1);
  return at >= 0 && (!above || levelOf(above) !== levelOf(screen));
}

/** A stack's screens that may be in view: a split's list, the top page, and the top step. */
export function topsOf(store: Store): Instance[] {
  const { state, extensions } = store;
  const tops = [extensions.split?.listInView(), store.at(state.pageCount - 1), store.at(-1)];
  return [...new Set(tops)].filter((screen) => !!screen);
}

/** Whether every screen around a position passes `isTop`, and no stack around it is a hidden tab. */
export function isInView(position: Position, isTop = isActive): boolean {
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
