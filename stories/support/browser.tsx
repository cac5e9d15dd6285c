import { Fragment, useState, useSyncExternalStore, type FormEvent, type ReactNode } from 'react';
import type { MemoryHistory } from 'stackway/history';
import { IconButton } from './button';
import './browser.css';

interface BrowserProps {
  url: string;
  createHistory(url: string): MemoryHistory;
  children(history: MemoryHistory): ReactNode;
}

/** A pretend browser, since the real address bar is Storybook's. Apps use `browserHistory`. */
export function Browser({ url, createHistory, children }: BrowserProps) {
  const [{ loads, history }, setPage] = useState(() => ({ loads: 0, history: createHistory(url) }));
  const load = (history: MemoryHistory) => setPage({ loads: loads + 1, history });

  return (
    <>
      <AddressBar
        history={history}
        onVisit={(url) => load(createHistory(url))}
        onReload={() => load(history)}
      />
      <Fragment key={loads}>{children(history)}</Fragment>
    </>
  );
}

interface AddressBarProps {
  history: MemoryHistory;
  onVisit(url: string): void;
  onReload(): void;
}

function AddressBar({ history, onVisit, onReload }: AddressBarProps) {
  const address = useSyncExternalStore(history.subscribe, () => history.url);
  const [draft, setDraft] = useState<string>();

  function visit(event: FormEvent) {
    event.preventDefault();
    onVisit(draft ?? address);
    setDraft(undefined);
  }

  return (
    <form className="address-bar" onSubmit={visit}>
      <IconButton icon="previous" label="Browser back" onClick={history.back} />
      <IconButton icon="next" label="Browser forward" onClick={history.forward} />
      <input
        aria-label="Address"
        dir="ltr"
        spellCheck={false}
        value={draft ?? address}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={() => setDraft(undefined)}
      />
      <IconButton icon="reload" label="Reload" onClick={onReload} />
    </form>
  );
}
