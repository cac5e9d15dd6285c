import { useEffect } from 'react';
import { defineScreen, useScreenData } from 'stackway';
import { vi } from 'vitest';
import { allowRenderError, deferred, Probe, run as runAndWait } from '../react/support';
import { expectConsole } from '../support/console';

export * from '../react/support';

/** A promise that `work` gives is left to itself, since only the test can answer a load. */
export async function run(work = () => {}) {
  const [made] = await runAndWait(() => [work()]);
  return made instanceof Promise ? undefined : made;
}

/** A `load` that the test answers. Each of its `calls` has its `params` and its `signal`. */
export function createLoader() {
  const calls = [];
  function load(params, { signal }) {
    const { promise, resolve, reject } = deferred();
    calls.push({
      params,
      signal,
      resolve,
      answer: (value) => run(() => resolve(value)),
      fail: (error) => run(() => reject(error)),
    });
    return promise;
  }
  return { load, calls };
}

export function Data() {
  return <output>{useScreenData()}</output>;
}

function Loaded() {
  return (
    <Probe>
      <Data />
    </Probe>
  );
}

/** A screen that shows what its `load` gave, and the calls of that. */
export function loaded(options = {}) {
  const { load, calls } = createLoader();
  return [defineScreen(Loaded, { load, ...options }), calls];
}

/** What the screen in reach shows. */
export function shown() {
  const screen = [...document.querySelectorAll('[data-stack-screen]')].findLast(
    (each) => !each.closest('[inert]'),
  );
  return screen.querySelector('[data-stack-loading]') ? 'loading' : screen.textContent;
}

export function reported(pattern) {
  expectConsole(pattern);
  allowRenderError(pattern);
}

export function OnMount({ effect }) {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- once is the point
  useEffect(() => void effect(), []);
  return null;
}

/** Runs `work` on a clock that the test moves. */
export async function withClock(work) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  try {
    await work((ms) => run(() => vi.advanceTimersByTime(ms)));
  } finally {
    vi.useRealTimers();
  }
}
