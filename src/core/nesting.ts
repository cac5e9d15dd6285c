import type { Instance } from './instance';
import type { Store } from './store';

/** The stacks with an id that are nested in a screen. */
export function nestedIn(store: Store, instance: Instance): Map<string, Store> {
  const stacks = store.nested.get(instance) ?? new Map<string, Store>();
  store.nested.set(instance, stacks);
  return stacks;
}

/** A tab from a URL or from storage may not exist, and then the first one shows. */
export function selectedTab({ tabs, memory }: Pick<Instance, 'tabs' | 'memory'>) {
  return !tabs || tabs.includes(memory.tab!) ? memory.tab : tabs[0];
}

export function isHiddenTab(host: Instance, id: string | undefined): boolean {
  return !!host.tabs?.includes(id!) && id !== selectedTab(host);
}

/** Tells a screen which of its nested stacks are tabs. The first is the one that it opens on. */
export function declareTabs(store: Store, instance: Instance, tabs: string[]): void {
  instance.tabs = tabs;
  if (!tabs.includes(instance.memory.tab!)) delete instance.memory.tab;
  store.touch();
}

/** Shows the tab that a stack is, if it is one. */
export function selectTab({ host, id }: Pick<Store, 'host' | 'id'>): void {
  if (!host || !isHiddenTab(host.instance, id)) return;
  host.instance.memory.tab = id;
  host.store.touch();
}
