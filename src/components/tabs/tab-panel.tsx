import { useRef, useState, type CSSProperties, type FocusEvent } from 'react';
import type { Instance, UntypedScreens } from '../../core/internal';
import { useClientLayoutEffect } from '../../react/primitives';
import { StackProvider } from '../../react/stack-provider';
import { holdInert, inertIf } from '../inert';
import { StackOutlet } from '../outlet/stack-outlet';
import { CLIPPED_COLUMN } from '../styles';
import { Freeze } from './freeze';
import type { Tab } from './tabs-props';

interface TabPanelProps {
  host: Instance;
  id: string;
  tab: Tab<UntypedScreens>;
  tabId: string;
  panelId: string;
  isSelected: boolean;
  whenHidden?: string;
  /** The app's list may have no element for this tab. */
  hasOwnList: boolean;
}

/** A hidden panel keeps its sizes and its scroll positions, and is not laid out again until it shows. */
const HIDDEN: CSSProperties = {
  position: 'absolute',
  inset: 0,
  visibility: 'hidden',
  contentVisibility: 'hidden',
};

/** One tab's stack, mounted on its first visit. */
export function TabPanel(props: TabPanelProps) {
  const { host, id, tab, tabId, panelId, isSelected, whenHidden, hasOwnList } = props;
  const { label, children = <StackOutlet />, ...stack } = tab;

  const panel = useRef<HTMLDivElement>(null);
  // A sign-out mounts the screen anew, with the tabs that had been visited.
  const [wasMounted, setWasMounted] = useState(
    isSelected || (!!host.restarts && host.stacks.has(id)),
  );
  const isMounted = isSelected || (wasMounted && (whenHidden !== 'unmount' || isGuarded(host, id)));
  if (isMounted !== wasMounted) setWasMounted(isMounted);
  useClientLayoutEffect(() => holdInert(panel.current!, !isSelected), [isSelected]);

  return (
    <div
      ref={panel}
      role="tabpanel"
      id={panelId}
      aria-labelledby={tabId}
      aria-label={hasOwnList && typeof label === 'string' ? label : undefined}
      tabIndex={isSelected ? 0 : undefined}
      onFocus={refuseClickFocus}
      data-stack-panel={id}
      data-hidden={isSelected ? undefined : ''}
      style={{ ...CLIPPED_COLUMN, ...(!isSelected && HIDDEN) }}
      {...inertIf(!isSelected)}
    >
      {isMounted && (
        <StackProvider<UntypedScreens> {...stack} id={id}>
          {whenHidden === 'freeze' ? (
            <Freeze when={!isSelected} panel={panel}>
              {children}
            </Freeze>
          ) : (
            children
          )}
        </StackProvider>
      )}
    </div>
  );
}

function isGuarded(host: Instance, id: string): boolean {
  const screens = host.stacks.get(id)?.instances.values() ?? [];
  return [...screens].some(({ guards }) => guards.size);
}

/** Keys scroll what has focus, and after a click on plain text they should scroll the screen. */
function refuseClickFocus({ target, currentTarget: panel }: FocusEvent<HTMLElement>) {
  if (target === panel && panel.matches(':active')) panel.blur();
}
