import { useId, useMemo, useRef, useState, type Ref } from 'react';
import { createTabSet, fail, type Config, type UntypedScreens } from '../../core/internal';
import { ScopeContext, useScreenScope } from '../../react/contexts';
import { useLatest } from '../../react/primitives';
import { CLIPPED_COLUMN, fillUnlessStyled } from '../styles';
import { TabList } from './tab-list';
import { TabPanel } from './tab-panel';
import type { StackTabsProps } from './tabs-props';
import { useTabChange } from './use-tab-change';
import { useTabSelection } from './use-tab-selection';
import { TabsContext } from './use-tabs';
import { tabIds, useTabsHandle } from './use-tabs-handle';

export type AnyTabsProps = Omit<StackTabsProps<Record<string, UntypedScreens>>, 'ref'>;

/** Tabs inside a screen. */
export function Tabs(props: AnyTabsProps & { rootRef: Ref<HTMLDivElement> }) {
  const { tabs, initial, whenHidden, backBehavior, list, placement = 'bottom', ...rest } = props;
  const {
    'aria-label': label,
    'aria-labelledby': labelledBy,
    onChange,
    rootRef,
    ...domProps
  } = rest;
  if (backBehavior && !['leave', 'initial', 'history'].includes(backBehavior)) {
    fail(
      'invalid-option',
      `Unknown backBehavior "${backBehavior}". Use 'leave', 'initial' or 'history'.`,
    );
  }

  const outer = useScreenScope('<StackTabs>');
  const host = outer.instance;
  const latest = useLatest({ tabs: tabs as Record<string, Config>, backBehavior });
  const [tabSet] = useState(() => createTabSet(host, latest));
  const scope = useMemo(() => ({ ...outer, tabSet }), [outer, tabSet]);
  const selected = useTabSelection(tabSet, Object.keys(tabs), initial, backBehavior);
  const panels = useRef<HTMLDivElement>(null);
  useTabChange(host, panels, selected, onChange);

  const prefix = useId();
  const name = { 'aria-label': label, 'aria-labelledby': labelledBy };
  const handle = useTabsHandle(tabSet, { prefix, ids: Object.keys(tabs), selected, name });

  // Wherever it is drawn, the list comes first, so that the Tab key leads from it to the panel.
  const flexDirection = placement === 'top' ? 'column' : 'column-reverse';

  return (
    <div
      {...domProps}
      ref={rootRef}
      data-stack-tabs={placement}
      style={fillUnlessStyled({ ...domProps, style: { flexDirection, ...domProps.style } })}
    >
      <ScopeContext.Provider value={scope}>
        <TabsContext.Provider value={handle}>
          {list === undefined ? <TabList tabs={tabs} /> : list}
          <div ref={panels} data-stack-panels="" style={CLIPPED_COLUMN}>
            {Object.entries(tabs).map(([id, tab], index) => (
              <TabPanel
                key={id}
                {...{ host, id, tab, whenHidden }}
                {...tabIds(prefix, index)}
                isSelected={id === selected}
                hasOwnList={list !== undefined}
              />
            ))}
          </div>
        </TabsContext.Provider>
      </ScopeContext.Provider>
    </div>
  );
}
