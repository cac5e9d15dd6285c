import type { ReactNode } from 'react';
import { useTabs } from './use-tabs';

/** The built-in list. */
export function TabList({ tabs }: { tabs: Record<string, { label: ReactNode }> }) {
  const { ids, listProps, tabProps } = useTabs();
  return (
    <div {...listProps} data-stack-tab-list="">
      {ids.map((id) => (
        <button key={id} type="button" {...tabProps(id)} data-stack-tab={id}>
          {tabs[id]!.label}
        </button>
      ))}
    </div>
  );
}
