import fc from 'fast-check';
import { vi } from 'vitest';

// Any counterexample kills a mutant, so there is no need to shrink it.
fc.configureGlobal({ endOnFailure: true });

// The thread has run other files and other mutants, and what they left must fail no test here.
vi.useRealTimers();
vi.unstubAllGlobals();
if (globalThis.jsdom) resetWindow(globalThis.jsdom.window);

function resetWindow({ _sessionHistory: session }) {
  document.head.replaceChildren();
  document.body.replaceChildren();
  localStorage.clear();
  sessionStorage.clear();

  // No public call shortens the history.
  session.clearHistoryTraversalTasks();
  session._currentIndex = 0;
  session.removeAllEntriesAfterCurrentEntry();
  history.replaceState(null, '', '/');

  // A stack that is made outside React never stops listening.
  const { add = addEventListener, added = [] } = addEventListener;
  for (const args of added.splice(0)) removeEventListener(...args);
  const listen = (...args) => {
    added.push(args);
    add(...args);
  };
  globalThis.addEventListener = Object.assign(listen, { add, added });
}
