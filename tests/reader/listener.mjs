import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pageOf } from '../engines/page.mjs';
import { eventually } from '../engines/process.mjs';

const PATIENCE_MS = 5000;
const LOAD_PATIENCE_MS = 30_000;
/** Orca gives no sign that it has finished, but logs all the while that it works. */
const QUIET_MS = 400;
const UTTERANCE = /SPEECH OUTPUT: '(.*?)' ?(?:\{|voice=|None|$)/gm;

/** Someone who presses keys on the desktop, and listens to Orca. */
export function listenerOf({ tab, log, press }, origin) {
  const { shows } = pageOf({ evaluate: (expression) => tab.evaluate(expression) });
  const logSize = () => statSync(log).size;
  let start = 0;

  function speech() {
    const text = readFileSync(log).subarray(start).toString();
    return [...text.matchAll(UTTERANCE)].map(([, words]) => words.trim()).join(' | ');
  }
  const said = (words, patience = PATIENCE_MS) =>
    eventually(() => {
      const heard = speech();
      assert(heard.includes(words), `  Expected: ${words}\n  Heard: ${heard || 'nothing'}`);
    }, patience);
  async function quiet() {
    let size;
    do {
      size = logSize();
      await sleep(QUIET_MS);
    } while (size !== logSize());
  }
  /** What was said before the key no longer counts. */
  async function pressAfresh(key) {
    await quiet();
    start = logSize();
    press(key);
  }
  const focus = (role, name) => tab.getByRole(role, { name, exact: true }).focus();

  return {
    shows,
    speech,
    focus,
    press: pressAfresh,
    async open(path) {
      // Going to the address already shown would be a reload, and restore the last flow's stack.
      await tab.goto('about:blank');
      await quiet();
      start = logSize();
      await tab.goto(origin + path);
      await said('Finished loading', LOAD_PATIENCE_MS);
      // Orca reads a new page out, and moves its caret along, until a key stops it.
      await pressAfresh('Control_L');
    },
    async activate(button) {
      await quiet();
      await focus('button', button);
      await pressAfresh('Return');
    },
    /** Waits until Orca has said these words since the last key, and fails if it repeats them. */
    async hears(words) {
      await said(words);
      await quiet();
      const heard = speech();
      assert(heard.split(words).length === 2, `  Expected once: ${words}\n  Heard: ${heard}`);
    },
  };
}
