import type { HTMLAttributes, KeyboardEvent, ReactNode } from 'react';
import { isRtl } from '../../motion/environment';

interface TabListProps extends Pick<HTMLAttributes<HTMLElement>, 'aria-label' | 'aria-labelledby'> {
  /** Makes element ids unique on the page. */
  prefix: string;
  tabs: [id: string, tab: { label: ReactNode }][];
  active: string;
  onPress(id: string): void;
}

export const tabId = (prefix: string, index: number) => `${prefix}tab${index}`;
export const panelId = (prefix: string, index: number) => `${prefix}panel${index}`;

/** The WAI-ARIA tab list: one tab stop, and arrows that select as they move. */
export function TabList({ prefix, tabs, active, onPress, ...naming }: TabListProps) {
  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const list = event.currentTarget;
    const current = tabs.findIndex(([id]) => id === active);
    const step = isRtl(list) ? -1 : 1;
    const moves = { ArrowRight: current + step, ArrowLeft: current - step, Home: 0, End: -1 };
    const wanted = moves[event.key as keyof typeof moves];
    if (wanted === undefined || event.altKey || event.metaKey) return;

    event.preventDefault();
    const index = (wanted + tabs.length) % tabs.length;
    (list.children[index] as HTMLElement).focus();
    if (index !== current) onPress(tabs[index]![0]);
  }

  return (
    <div {...naming} role="tablist" data-stack-tab-list="" onKeyDown={onKeyDown}>
      {tabs.map(([id, { label }], index) => (
        <button
          key={id}
          type="button"
          role="tab"
          id={tabId(prefix, index)}
          aria-controls={panelId(prefix, index)}
          aria-selected={id === active}
          tabIndex={id === active ? 0 : -1}
          data-stack-tab={id}
          onClick={() => onPress(id)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
