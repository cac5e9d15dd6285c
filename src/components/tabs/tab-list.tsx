import type { AriaAttributes, KeyboardEvent, ReactNode } from 'react';
import { isRtl } from '../../motion/environment';

interface TabListProps extends Pick<AriaAttributes, 'aria-label' | 'aria-labelledby'> {
  /** Makes element ids unique on the page. */
  prefix: string;
  tabs: [id: string, tab: { label: ReactNode }][];
  selected: string;
  onSelect(id: string): void;
  /** The tab that was already selected has been pressed. */
  onReselect(): void;
}

/** The element ids that tie a tab to its panel. They go by index, since a tab's id may hold spaces. */
export function tabIds(prefix: string, index: number) {
  return { tabId: `${prefix}tab${index}`, panelId: `${prefix}panel${index}` };
}

/** The WAI-ARIA tab list: one tab stop, and arrows that select as they move. */
export function TabList({ prefix, tabs, selected, onSelect, onReselect, ...name }: TabListProps) {
  function onKeyDown(event: KeyboardEvent<HTMLElement>, from: number) {
    const list = event.currentTarget.parentElement!;
    const step = isRtl(list) ? -1 : 1;
    const wanted = { ArrowRight: from + step, ArrowLeft: from - step, Home: 0, End: -1 }[event.key];
    // With a modifier these keys are the browser's: Alt+Left is Back.
    if (wanted === undefined || event.altKey || event.ctrlKey || event.metaKey) return;

    event.preventDefault();
    const index = (wanted + tabs.length) % tabs.length;
    (list.children[index] as HTMLElement).focus();
    onSelect(tabs[index]![0]);
  }

  return (
    <div {...name} role="tablist" data-stack-tab-list="">
      {tabs.map(([id, { label }], index) => {
        const { tabId, panelId } = tabIds(prefix, index);
        const isSelected = id === selected;
        return (
          <button
            key={id}
            type="button"
            role="tab"
            id={tabId}
            aria-controls={panelId}
            aria-selected={isSelected}
            tabIndex={isSelected ? 0 : -1}
            data-stack-tab={id}
            onClick={() => (isSelected ? onReselect() : onSelect(id))}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            {label}
          </button>
        );
      })}
    </div>
  );
}
