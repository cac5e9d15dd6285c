import type { Instance, Store } from '../store/model';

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
  const isHidden = isHiddenTab(ref);
  if (isHidden) ref.host!.tabSet!.show(ref.id!);
  return isHidden;
}
