import { createContext, useContext } from 'react';
import type { AriaAttributes, KeyboardEvent, MouseEvent } from 'react';
import { fail } from '../../core/internal';

export type TabListProps = Pick<AriaAttributes, 'aria-label' | 'aria-labelledby'> & {
  role: 'tablist';
};

type TabProps = {
  role: 'tab';
  id: string;
  'aria-controls': string;
  'aria-selected': boolean;
  tabIndex: number;
  onClick(event: MouseEvent<HTMLElement>): void;
  onKeyDown(event: KeyboardEvent<HTMLElement>): void;
};

export interface TabsHandle<Id extends string = string> {
  /** In the order of `tabs`. */
  readonly ids: readonly Id[];
  readonly selected: Id;
  select: (id: Id) => void;
  /** For the element around the tabs. */
  listProps: TabListProps;
  /** For one tab's element: its role, keys and presses. */
  tabProps: (id: Id) => TabProps;
}

export const TabsContext = /* @__PURE__ */ createContext<TabsHandle | undefined>(undefined);

/** The nearest `<StackTabs>`, from its `list` or from any of its screens. */
export function useTabs<Id extends string = string>(): TabsHandle<Id> {
  const tabs =
    useContext(TabsContext) ??
    fail(
      'no-provider',
      'useTabs is outside any tabs. Call it inside <StackTabs>, as in its `list`.',
    );
  return tabs as unknown as TabsHandle<Id>;
}
