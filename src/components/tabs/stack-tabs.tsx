import { forwardRef, useContext, type ReactNode } from 'react';
import { ScopeContext } from '../../react/contexts';
import { StackProvider } from '../../react/stack-provider';
import { StackOutlet } from '../outlet/stack-outlet';
import { Tabs, type AnyTabsProps } from './tabs';
import type { StackTabsProps } from './tabs-props';

/** The app's guard and wrapper are for its own screens, and not for the one that holds these tabs. */
const BARE = { isBare: true };

/** WAI-ARIA tabs with one stack each. Inside a screen, they join that stack's history. */
export const StackTabs = /* @__PURE__ */ forwardRef<HTMLDivElement, AnyTabsProps>(
  function StackTabs(props, ref) {
    const tabs = <Tabs {...props} rootRef={ref} />;
    if (useContext(ScopeContext)?.instance) return tabs;

    // Tabs keep their state on a screen, so outside one they bring their own.
    return (
      <StackProvider {...BARE} screens={{ tabs }} initial="tabs">
        <StackOutlet />
      </StackProvider>
    );
  },
) as <Stacks>(props: StackTabsProps<Stacks>) => ReactNode;
