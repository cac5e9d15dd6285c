import '@testing-library/jest-dom/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach } from 'vitest';
import { recordConsole, verifyConsole } from './console';

configure({ reactStrictMode: true });

// Testing Library sets this itself only where the test hooks are globals.
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

recordConsole();

const { requestAnimationFrame, cancelAnimationFrame } = globalThis;
let cancelledFrames = 0;

/** A frame that one test asked for would run in the next, and be counted among its fake timers. */
function cancelFrames() {
  const last = requestAnimationFrame?.(() => {});
  while (cancelledFrames < last) cancelAnimationFrame(++cancelledFrames);
}

beforeEach(({ onTestFinished }) => {
  cancelFrames();
  onTestFinished(verifyConsole);
});
afterEach(() => {
  cleanup();
  // Finished entries and sign-outs are noted there, for the tab's later page loads.
  globalThis.window?.sessionStorage?.clear();
  globalThis.window?.localStorage?.clear();
});
