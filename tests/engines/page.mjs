import assert from 'node:assert/strict';
import { eventually } from './process.mjs';

const PATIENCE_MS = 15_000;
const KEYS = { Tab: '\uE004', Enter: '\uE007', Escape: '\uE00C' };

/** What the flows need of a page, over either engine's driver. */
export function pageOf(driver) {
  async function read(inPage, ...args) {
    const call = `(${inPage})(...${JSON.stringify(args)})`;
    return JSON.parse(await driver.evaluate(`(async () => JSON.stringify([await ${call}]))()`))[0];
  }
  const until = (inPage, expected) =>
    eventually(async () => assert.deepEqual(await read(inPage), expected), PATIENCE_MS);
  const mouse = (...actions) => driver.perform({ type: 'pointer', id: 'mouse', actions });
  const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

  function press(key) {
    const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] }));
    return driver.perform({ type: 'key', id: 'keyboard', actions });
  }

  return {
    read,
    until,
    press,
    reload: driver.reload,
    /** By keyboard, since WebKit gives a clicked button no focus. */
    async activate(selector) {
      await read((wanted) => document.querySelector(wanted).focus(), selector);
      await press('Enter');
    },
    async dragFromEdge(fraction) {
      const width = await read(() => innerWidth);
      const path = [0.2, 0.6, 1].map((part) => moveTo(width * fraction * part, 300));
      await mouse(moveTo(8, 300), down, ...path, { type: 'pause', duration: 200 }, up);
    },
    /** Waits until the stack is at rest on these screens, each as `name:status`. */
    shows: (...screens) =>
      until(
        () =>
          [...document.querySelectorAll('[data-stack-screen]')].map(
            ({ dataset }) => `${dataset.stackScreen}:${dataset.status}`,
          ),
        screens,
      ),
  };
}
