import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { eventually } from './process.mjs';

const PATIENCE_MS = 15_000;
const KEYS = {
  Tab: '\uE004',
  Enter: '\uE007',
  Escape: '\uE00C',
  PageDown: '\uE00F',
  Shift: '\uE008',
};

/** What the flows need of a page, over either engine's driver. */
export function pageOf(driver, origin) {
  async function read(inPage, ...args) {
    const call = `(${inPage})(...${JSON.stringify(args)})`;
    return JSON.parse(await driver.evaluate(`(async () => JSON.stringify([await ${call}]))()`))[0];
  }
  const until = (inPage, expected) =>
    eventually(async () => assert.deepEqual(await read(inPage), expected), PATIENCE_MS);
  const mouse = (...actions) => driver.perform({ type: 'pointer', id: 'mouse', actions });
  const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

  /** Takes a key, or keys joined as in `Shift+Tab`. */
  function press(chord) {
    const values = chord.split('+').map((key) => KEYS[key]);
    const actions = [
      ...values.map((value) => ({ type: 'keyDown', value })),
      ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
    ];
    return driver.perform({ type: 'key', id: 'keyboard', actions });
  }

  return {
    read,
    until,
    press,
    reload: driver.reload,
    print: driver.print,
    open: (path) => driver.goto(origin + path),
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
    click: (x, y) => mouse(moveTo(x, y), down, up),
    /** Holds still before it lets go, so that it is no flick. */
    async dragHandle(distance) {
      const { x, y, width, height } = await read(() =>
        document.querySelector('[data-stack-handle]').getBoundingClientRect().toJSON(),
      );
      const [start, ...path] = [0, 0.2, 0.6, 1].map((part) =>
        moveTo(x + width / 2, y + height / 2 + distance * part),
      );
      await mouse(start, down, ...path, { type: 'pause', duration: 200 }, up);
    },
    wheel(x, y, deltaY) {
      const actions = [{ type: 'scroll', x, y, deltaX: 0, deltaY }];
      // WebKit's driver scrolls by the change in a source's delta, so each turn has its own source.
      return driver.perform({ type: 'wheel', id: randomUUID(), actions });
    },
    /** Waits until just these layers are open and at rest, in the document's order, by variant. */
    showsLayers: (...variants) =>
      until(
        () =>
          [...document.querySelectorAll('[data-stack-modal]')].map(
            ({ dataset }) => `${dataset.variant}:${dataset.state}`,
          ),
        variants.map((variant) => `${variant}:open`),
      ),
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
