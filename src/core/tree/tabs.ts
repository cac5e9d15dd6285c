import type { Instance } from '../screens/entry-spec';
import type { Store } from '../store/store';

/** A screen that holds nested stacks, and the stack that it is on. */
export type Host = NonNullable<Store['host']>;

/** The stacks with an id that are nested in a screen. */
export function nestedIn({ store, instance }: Host): Map<string, Store> {
  const stacks = store.nested.get(instance) ?? new Map<string, Store>();
  store.nested.set(instance, stacks);
  return stacks;
}

/** Settles all that waits on a stack, and on those nested in it. */
export function endStack({ attempts, instances, nested }: Store): void {
  attempts.forEach((attempt) => attempt.stop());
  instances.forEach((instance) => {
    instance.settle();
    nested.get(instance)?.forEach(endStack);
  });
}

/** A tab from a URL or from storage may not exist, and then the first one shows. */
export function selectedTab({ tabs, memory }: Pick<Instance, 'tabs' | 'memory'>) {
  return !tabs || tabs.includes(memory.tab!) ? memory.tab : tabs[0];
}

export function isHiddenTab(host: Instance, id: string | undefined): boolean {
  return !!host.tabs?.includes(id!) && id !== selectedTab(host);
}

/** Shows the tab that a stack is, if it is one. */
export function selectTab({ host, id }: Pick<Store, 'host' | 'id'>): void {
  if (!host || !isHiddenTab(host.instance, id)) return;
  host.instance.memory.tab = id;
  host.store.touch();
}
