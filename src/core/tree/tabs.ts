import type { TabStep } from '../screens/entry-spec';
import type { Instance, Store } from '../store/model';
import { notifyUpdate } from '../store/store';

/** Where a stack is in the tree, or will be once it mounts. An outermost one has no host. */
export type StackRef = Pick<Store, 'host' | 'id' | 'parent'>;

/** A tab from a URL or from storage may not exist, and then the first one shows. */
export function selectedTab({ tabs, memory }: Pick<Instance, 'tabs' | 'memory'>) {
  return !tabs || tabs.includes(memory.tab!) ? memory.tab : tabs[0];
}

export function isHiddenTab({ host, id }: StackRef): boolean {
  return !!host?.tabSet?.isHidden(id!);
}

/** Shows the tab that a stack is, if it is one, and says whether it was hidden. */
export function selectTab(ref: StackRef): boolean {
  if (!isHiddenTab(ref)) return false;
  ref.host!.tabSet?.onSelect(ref.id!);
  rememberTab(ref.host!, ref.id);
  return true;
}

export function rememberTab(host: Instance, id: string | undefined): void {
  host.memory.tab = id;
  notifyUpdate(host.store);
}

export function createTabStep(key: number, tab: string): TabStep {
  return { key, tab, undo: undoTabStep };
}

function undoTabStep(host: Instance) {
  const steps = host.memory.tabSteps!;
  host.memory.tabSteps = steps.slice(0, -1);
  rememberTab(host, steps.at(-1)!.tab);
}
