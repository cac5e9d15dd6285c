import { useId, type Ref } from 'react';
import { createActions, selectTab, type UntypedScreens } from '../../core/internal';
import { useScreenScope } from '../../react/contexts';
import { CLIPPED_COLUMN, fillUnlessStyled } from '../styles';
import { tabIds, TabList } from './tab-list';
import { TabPanel } from './tab-panel';
import type { StackTabsProps } from './tabs-props';
import { useTabChange } from './use-tab-change';
import { useTabSelection } from './use-tab-selection';

export type AnyTabsProps = Omit<StackTabsProps<Record<string, UntypedScreens>>, 'ref'>;

/** Tabs inside a screen. */
export function Tabs(props: AnyTabsProps & { rootRef: Ref<HTMLDivElement> }) {
  const { tabs, initial, whenHidden, placement = 'bottom', onChange, rootRef, ...others } = props;
  const { 'aria-label': label, 'aria-labelledby': labelledBy, ...domProps } = others;
  const host = useScreenScope('<StackTabs>').instance;
  const prefix = useId();
  const selected = useTabSelection(host, Object.keys(tabs), initial);
  useTabChange(host, selected, onChange);

  function popToRoot() {
    const stack = host.stacks.get(selected);
    if (stack) createActions(stack).popToRoot();
  }

  // Wherever it is drawn, the list comes first, so that the Tab key leads from it to the panel.
  const flexDirection = placement === 'top' ? 'column' : 'column-reverse';

  return (
    <div
      {...domProps}
      ref={rootRef}
      data-stack-tabs={placement}
      style={fillUnlessStyled({ ...domProps, style: { flexDirection, ...domProps.style } })}
    >
      <TabList
        prefix={prefix}
        tabs={Object.entries(tabs)}
        selected={selected}
        onSelect={(id) => selectTab({ host, id })}
        onReselect={popToRoot}
        aria-label={label}
        aria-labelledby={labelledBy}
      />
      <div data-stack-panels="" style={CLIPPED_COLUMN}>
        {Object.entries(tabs).map(([id, tab], index) => (
          <TabPanel
            key={id}
            {...{ host, id, tab }}
            {...tabIds(prefix, index)}
            isSelected={id === selected}
            dropsWhenHidden={whenHidden === 'unmount'}
          />
        ))}
      </div>
    </div>
  );
}
