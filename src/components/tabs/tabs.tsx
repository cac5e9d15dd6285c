import { useCallback, useEffect, useId, useRef, useState, useSyncExternalStore } from 'react';
import type { CSSProperties, Ref } from 'react';
import { createActions } from '../../core/actions';
import { fail } from '../../core/errors';
import { declareTabs, nestedIn, selectTab } from '../../core/nesting';
import type { UntypedScreens } from '../../core/register';
import { useScreenScope } from '../../react/contexts';
import { frames } from '../../react/frames';
import { StackProvider } from '../../react/stack-provider';
import { useClientLayoutEffect } from '../../react/use-client-layout-effect';
import { useLatest } from '../../react/use-latest';
import { focusScreen } from '../focus';
import { inertIf } from '../inert';
import { StackOutlet } from '../outlet/stack-outlet';
import { CLIPPED_COLUMN, fillUnlessStyled } from '../styles';
import { panelId, tabId, TabList } from './tab-list';
import type { StackTabsProps } from './tabs-props';

export type AnyTabsProps = Omit<StackTabsProps<Record<string, UntypedScreens>>, 'ref'>;

/** A hidden panel keeps its layout, and so its scroll positions. */
const HIDDEN: CSSProperties = {
  ...CLIPPED_COLUMN,
  position: 'absolute',
  inset: 0,
  visibility: 'hidden',
};

/** Tabs inside a screen, which remembers the open one. */
export function Tabs(props: AnyTabsProps & { rootRef: Ref<HTMLDivElement> }) {
  const { tabs, initial, whenHidden, placement = 'bottom', onChange, rootRef, ...others } = props;
  const { 'aria-label': label, 'aria-labelledby': labelledBy, ...domProps } = others;
  const { store, instance } = useScreenScope('<StackTabs>');
  const prefix = useId();
  const ids = Object.keys(tabs);
  const first = initial ?? ids[0]!;
  if (!ids.includes(first)) {
    fail(
      'unknown-stack',
      `Unknown tab "${first}". Add it to \`tabs\`, or use one of: ${ids.join(', ')}.`,
    );
  }

  const subscribe = useCallback((listener: () => void) => store.on('touch', listener), [store]);
  const read = () => ids.find((id) => id === instance.memory.tab) ?? first;
  const active = useSyncExternalStore(subscribe, read, read);
  const stackOf = (id: string) => nestedIn(store, instance).get(id);

  const [visited, setVisited] = useState([active]);
  if (visited.at(-1) !== active) {
    const isGuarded = (id: string) =>
      [...(stackOf(id)?.instances.values() ?? [])].some(({ guards }) => guards.size);
    const kept = visited.filter(
      (id) => id !== active && (whenHidden !== 'unmount' || isGuarded(id)),
    );
    setVisited([...kept, active]);
  }

  const order = JSON.stringify([...new Set([first, ...ids])]);
  useClientLayoutEffect(
    () => declareTabs(store, instance, JSON.parse(order)),
    [store, instance, order],
  );

  const latest = useLatest({ onChange, stackOf });
  const shown = useRef(active);
  useEffect(() => {
    if (shown.current === active) return;
    shown.current = active;
    const { onChange, stackOf } = latest.current;
    // Focus that was in the tab just hidden would be lost.
    const focused = document.activeElement;
    const screen = frames.get(stackOf(active)?.at(-1) ?? instance);
    if (screen && (focused === document.body || focused?.closest('[inert]'))) focusScreen(screen);
    onChange?.(active);
  }, [active, instance, latest]);

  function onPress(id: string) {
    if (id === active) createActions(stackOf(id)!).popToRoot();
    else selectTab({ host: { store, instance }, id });
  }

  const list = (
    <TabList
      {...{ prefix, active, onPress }}
      tabs={Object.entries(tabs)}
      aria-label={label}
      aria-labelledby={labelledBy}
    />
  );

  return (
    <div {...domProps} ref={rootRef} data-stack-tabs={placement} style={fillUnlessStyled(domProps)}>
      {placement === 'top' && list}
      <div data-stack-panels="" style={CLIPPED_COLUMN}>
        {Object.entries(tabs).map(([id, { label: _, children, ...stack }], index) => (
          <div
            key={id}
            role="tabpanel"
            id={panelId(prefix, index)}
            aria-labelledby={tabId(prefix, index)}
            data-stack-panel={id}
            data-hidden={id === active ? undefined : ''}
            style={id === active ? CLIPPED_COLUMN : HIDDEN}
            {...inertIf(id !== active)}
          >
            {visited.includes(id) && (
              <StackProvider {...stack} id={id}>
                {children ?? <StackOutlet />}
              </StackProvider>
            )}
          </div>
        ))}
      </div>
      {placement === 'bottom' && list}
    </div>
  );
}
