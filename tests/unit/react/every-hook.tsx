import { useLeaveGuard, useScreen, useScreenEffect, useScreenState } from 'stackway';
import { useStack, useStackParams, useTransitionState } from 'stackway';

/** A screen that calls every hook, and writes out what they give. */
export function EveryHook() {
  const stack = useStack();
  const { id, status, setParams } = useScreen();
  const { n } = useStackParams();
  const { phase } = useTransitionState();
  const [draft, setDraft] = useScreenState('draft', 'empty');
  useLeaveGuard(() => draft !== 'dirty');
  useScreenEffect(() => {
    document.title = `n ${n}`;
    return () => void (document.title = '');
  }, [n]);

  return (
    <>
      <p role="note">
        {`${id} ${status}, n ${n}, depth ${stack.depth}, back ${stack.canGoBack}, ${phase}, draft ${draft}`}
      </p>
      <Trail stack={stack} />
      <button onClick={() => setParams({ n: n + 1 })}>More</button>
      <button onClick={() => setDraft('dirty')}>Edit</button>
    </>
  );
}

/** Reads a field that its parent does not, from a prop that memoisation could freeze. */
function Trail({ stack }) {
  return <nav>{stack.entries.map(({ name }) => name).join(' › ')}</nav>;
}
