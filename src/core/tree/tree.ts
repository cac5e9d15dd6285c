import { fail } from '../errors';
import { hasScreen } from '../screens/config';
import type { Instance, Store } from '../store/model';
import { instancesOf } from '../store/store';
import { isHiddenTab, type StackRef } from './tabs';

// A stack holds screens, and a screen holds stacks. These are the questions asked of that tree.

/**
 * Where a caller stands. It sees every stack around it, also those with no id, which no screen
 * lists and which so take no part in history.
 */
export interface Position {
  store: Store;
  /** The screen that the caller is in. */
  instance?: Instance;
  /** Where the stack's provider stands. */
  parent?: Position;
}

/** A position and those around it, innermost first. */
export function chainOf<P extends { parent?: P }>(position: P | undefined): P[] {
  return position ? [position, ...chainOf(position.parent)] : [];
}

/** Innermost first. */
export function stacksAround(position: Position): Store[] {
  return chainOf(position).map(({ store }) => store);
}

/** Innermost first. */
export function screensAround(position: Position | undefined): Instance[] {
  return chainOf(position).flatMap(({ instance }) => instance ?? []);
}

/** A stack and those that it is nested in, innermost first. */
export function lineageOf<Ref extends StackRef>(ref: Ref): (Ref | Store)[] {
  return ref.host ? [ref, ...lineageOf(ref.host.store)] : [ref];
}

/** A stack's screens from the top down, each followed by all that are beneath it. */
function screensIn(store: Store): Instance[] {
  return instancesOf(store)
    .reverse()
    .flatMap((screen) => [screen, ...[...screen.stacks.values()].flatMap(screensIn)]);
}

export function isOnTop(screen: Instance): boolean {
  return screen.store.at(-1) === screen;
}

/** Whether every screen around a position passes `isTop`, and no stack around it is a hidden tab. */
export function isInView(position: Position, isTop: (screen: Instance) => boolean): boolean {
  return chainOf(position).every(
    ({ store, instance }) => (!instance || isTop(instance)) && !isHiddenTab(store),
  );
}

/** The first of these stacks that has a screen of that name. */
export function ownerOf(stacks: Store[], name: string): Store | undefined {
  return stacks.find(({ config }) => hasScreen(config, name));
}

/** The nearest stack with that id, mounted or not: one around the caller, or one nested in those. */
export function findStack(position: Position, id: string): StackRef {
  for (const store of stacksAround(position)) {
    if (store.id === id) return store;
    const host = screensIn(store).find(({ stacks, tabs }) => stacks.has(id) || tabs?.includes(id));
    if (host) return { host, id };
  }
  fail('unknown-stack', `No stack "${id}" is in reach. Name the screen that holds it as \`via\`.`);
}

/** The stack that a ref names, if it has mounted. A ref with no host is the stack itself. */
export function stackAt(ref: StackRef): Store | undefined {
  return ref.host ? ref.host.stacks.get(ref.id!) : (ref as Store);
}
