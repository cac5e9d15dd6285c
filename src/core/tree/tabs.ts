import type { Instance, Store } from '../store/model';
import { notifyUpdate } from '../store/store';

/** Where a stack is in the tree, or will be once it mounts. An outermost one has no host. */
export type StackRef = Pick<Store, 'host' | 'id'>;

/** A tab from a URL or from storage may not exist, and then the first one shows. */
export function selectedTab({ tabs, memory }: Pick<Instance, 'tabs' | 'memory'>) {
  return !tabs || tabs.includes(memory.tab!) ? memory.tab : tabs[0];
}

export function isHiddenTab({ host, id }: StackRef): boolean {
  return !!host?.tabs?.includes(id!) && id !== selectedTab(host);
}

/** Shows the tab that a stack is, if it is one. */
export function selectTab(ref: StackRef): void {
  if (isHiddenTab(ref)) rememberTab(ref.host!, ref.id);
}

/** Tells a screen which of its nested stacks are tabs. It falls back on the first. */
export function declareTabs(host: Instance, tabs: string[]): void {
  host.tabs = tabs;
  // A tab that has been taken away must not be selected again when it returns.
  rememberTab(host, selectedTab(host));
}

export function forgetTabs(host: Instance): void {
  host.tabs = host.memory.tab = undefined;
}

function rememberTab(host: Instance, id: string | undefined) {
  host.memory.tab = id;
  notifyUpdate(host.store);
}
