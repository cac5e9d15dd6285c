import { Fragment, useEffect, useState, type FormEvent, type ReactNode } from 'react';
import type { MemoryHistory } from 'stackway/history';
import { IconButton } from '../support';

interface BrowserProps {
  url: string;
  createHistory(url: string): MemoryHistory;
  children(history: MemoryHistory): ReactNode;
}

/** A pretend browser, since the real address bar is Storybook's. Apps use `browserHistory`. */
export function Browser({ url, createHistory, children }: BrowserProps) {
  const [page, setPage] = useState(() => ({ loads: 0, history: createHistory(url) }));
  const { loads, history } = page;
  const load = (history: MemoryHistory) => setPage({ loads: loads + 1, history });
  const address = useAddress(history);
  const [draft, setDraft] = useState<string>();

  function visit(event: FormEvent) {
    event.preventDefault();
    load(createHistory(draft ?? address));
    setDraft(undefined);
  }

  return (
    <>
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
        <IconButton icon="reload" label="Reload" onClick={() => load(history)} />
      </form>
      <Fragment key={loads}>{children(history)}</Fragment>
    </>
  );
}

const POLL_MS = 100;

/** A memory history has no change event. */
function useAddress(history: MemoryHistory) {
  const [address, setAddress] = useState('');
  useEffect(() => {
    const timer = setInterval(() => setAddress(history.url), POLL_MS);
    return () => clearInterval(timer);
  }, [history]);
  return address;
}
