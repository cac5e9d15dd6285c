import type { HTMLAttributes, ReactNode, Ref } from 'react';
import type { AnyComponent, BackBehavior } from '../../core/internal';
import type { StackProviderProps } from '../../react/stack-provider';

/** A tab is a provider's props and a label. Its `children` default to `<StackOutlet />`. */
export interface Tab<S> extends Omit<
  StackProviderProps<S, AnyComponent>,
  'id' | 'stack' | 'plugins'
> {
  label: ReactNode;
  screens: S;
}

export interface StackTabsProps<Stacks> extends Omit<
  HTMLAttributes<HTMLDivElement>,
  'onChange' | 'children'
> {
  /** By id, in the order shown. Each id is also the id of that tab's stack. */
  tabs: { [Id in keyof Stacks]: Tab<Stacks[Id]> };
  /** The tab to open on. Read once. @default the first */
  initial?: NoInfer<keyof Stacks & string>;
  /**
   * `'freeze'` stops a hidden tab's renders. `'unmount'` drops it and its stack, unless it has a
   * leave guard. @default 'keep'
   */
  whenHidden?: 'keep' | 'freeze' | 'unmount';
  /** What Back does at a tab's root: leaves, or first shows the initial tab or those visited. @default 'leave' */
  backBehavior?: BackBehavior;
  /** Drawn in place of the built-in tab list. Build it with `useTabs`. */
  list?: ReactNode;
  /** Where the tab list is. @default 'bottom' */
  placement?: 'top' | 'bottom';
  /** Called when another tab shows, whatever the cause. */
  onChange?: (id: NoInfer<keyof Stacks & string>) => void;
  ref?: Ref<HTMLDivElement>;
}
