import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

const focused = () => document.activeElement.id || document.activeElement.textContent;
const address = () => location.pathname + location.search;

async function openMessage(page) {
  await page.activate('#open');
  await page.shows('inbox:covered', 'message:active');
}

async function openDialog(page) {
  await page.activate('#pick');
  await page.shows('inbox:covered', 'pick:active');
}

async function openSheetOverDrawer(page) {
  await page.activate('#edit');
  await page.showsLayers('drawer');
  await page.activate('#due');
  await page.showsLayers('drawer', 'sheet');
}

/** The part of its greatest height that the sheet shows, or null while it moves. */
function sheetHeight() {
  const sheet = document.querySelector('[data-variant=sheet]');
  if (sheet.getAnimations().some(({ playState }) => playState === 'running')) return null;
  const margin = parseFloat(getComputedStyle(sheet.parentElement).paddingTop);
  const shown = innerHeight - sheet.getBoundingClientRect().top;
  return Math.round((100 * shown) / (innerHeight - margin)) / 100;
}

/** The layers as they are painted, bottom first. A hit test skips what is inert, so that is lifted. */
function paintOrder() {
  const inert = [...document.querySelectorAll('[inert]')];
  for (const element of inert) element.inert = false;
  const hits = document.elementsFromPoint(5, 5);
  for (const element of inert) element.inert = true;
  return hits
    .filter((element) => element.matches('[data-stack-backdrop]'))
    .map((backdrop) => backdrop.parentElement.dataset.stackLayer)
    .reverse();
}

const layersInReach = () =>
  [...document.querySelectorAll('[data-stack-modal]')]
    .filter((panel) => !panel.closest('[inert]'))
    .map((panel) => panel.dataset.variant);

const focusedLayer = () => document.activeElement.closest('[data-stack-modal]')?.dataset.variant;

async function expectOrder(page, ...variants) {
  await page.showsLayers(...variants);
  await page.until(paintOrder, variants);
  await page.until(layersInReach, variants.slice(-1));
  await page.until(focusedLayer, variants.at(-1));
}

/** Each starts on the inbox of tests/browser/apps/engines.tsx. */
export const flows = {
  async 'a push moves focus to the heading, and a pop returns it'(page) {
    await openMessage(page);
    await page.until(focused, 'Message 7');
    await page.until(() => {
      const [inbox, message] = document.querySelectorAll('[data-stack-screen]');
      return [inbox.inert, getComputedStyle(inbox).visibility, getComputedStyle(message).transform];
    }, [true, 'hidden', 'none']);
    await page.activate('[data-stack-back]');
    await page.shows('inbox:active');
    await page.until(focused, 'open');
  },

  async 'an interrupted push turns round from where it is'(page) {
    await page.activate('#slow');
    await page.shows('inbox:covered', 'message:entering');
    const [before, after, width] = await page.read(async () => {
      const message = document.querySelector('[data-stack-screen=message]');
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = 8000;
      }
      const left = message.getBoundingClientRect().left;
      document.querySelector('#turn').click();
      await Promise.resolve();
      // WebKit's clock runs on within a task, so the new animations are read at their first frame.
      for (const animation of document.getAnimations()) {
        if (animation.playState !== 'paused') animation.currentTime = 0;
      }
      return [left, message.getBoundingClientRect().left, innerWidth];
    });
    assert(before > 0.1 * width && before < 0.9 * width, `not in mid-flight at ${before}`);
    assert(Math.abs(after - before) < 2, `jumped from ${before} to ${after}`);
    await page.shows('inbox:active');
  },

  async 'a short swipe springs back, and a long one pops'(page) {
    await openMessage(page);
    await page.dragFromEdge(0.2);
    await page.until(() => document.querySelector('[data-phase]').dataset.phase, 'idle');
    await page.shows('inbox:covered', 'message:active');
    await page.dragFromEdge(0.8);
    await page.shows('inbox:active');
  },

  async 'a dialog keeps focus, and Escape gives it back'(page) {
    await openDialog(page);
    for (let presses = 0; presses < 4; presses++) {
      await page.press('Tab');
      await page.until(() => !!document.activeElement.closest('[role=dialog]'), true);
    }
    await page.press('Escape');
    await page.shows('inbox:active');
    await page.until(focused, 'pick');
  },

  async 'a dialog gives its result'(page) {
    await openDialog(page);
    await page.activate('#today');
    await page.until(() => document.querySelector('#answer').textContent, 'today');
  },

  async 'Back and Forward move the stack'(page) {
    const start = await page.read(address);
    await openMessage(page);
    await page.until(address, '/engines/message?id=7');
    await page.read(() => history.back());
    await page.shows('inbox:active');
    await page.until(address, start);
    await page.read(() => history.forward());
    await page.shows('inbox:covered', 'message:active');
  },

  async 'Back closes a dialog'(page) {
    await openDialog(page);
    await page.read(() => history.back());
    await page.shows('inbox:active');
  },

  async 'a reload closes a dialog whose result is awaited'(page) {
    await openDialog(page);
    await page.reload();
    await page.shows('inbox:active');
  },

  async 'a guard holds against Back, and the address returns'(page) {
    await openMessage(page);
    await page.activate('#lock');
    await page.read(() => history.back());
    await page.until(() => document.querySelector('#refusals').textContent, '1');
    await page.until(address, '/engines/message?id=7');
    await page.shows('inbox:covered', 'message:active');
    await page.activate('#lock');
  },

  async 'reload restores the stack, and Back still works'(page) {
    await openMessage(page);
    await page.reload();
    await page.shows('inbox:covered', 'message:active');
    await page.read(() => history.back());
    await page.shows('inbox:active');
  },

  async 'a sheet is dragged to its other snap point, and then away'(page) {
    const height = await page.read(() => innerHeight);
    await page.activate('#places');
    await page.showsLayers('sheet');
    await page.until(sheetHeight, 0.4);
    await page.dragHandle(-0.35 * height);
    await page.until(sheetHeight, 0.9);
    await page.dragHandle(0.1 * height);
    await page.until(sheetHeight, 0.9);
    await page.dragHandle(0.8 * height);
    await page.showsLayers();
    await page.shows('inbox:active');
    await page.until(focused, 'places');
  },

  async 'a sheet lies over a drawer, which is in view and inert'(page) {
    await openSheetOverDrawer(page);
    await expectOrder(page, 'drawer', 'sheet');
    const found = await page.read(() => {
      const panels = [...document.querySelectorAll('[data-stack-modal]')];
      const [drawer, sheet] = panels.map((panel) => panel.getBoundingClientRect());
      const [x, y] = [drawer.left + 10, sheet.top + sheet.height / 2];
      const opener = document.querySelector('#due');
      opener.focus();
      return {
        overlap: x < sheet.right,
        hit: document.elementFromPoint(x, y).closest('[data-stack-modal]')?.dataset.variant,
        inView: [opener, document.querySelector('#tomorrow')].map((button) => {
          const { top, right, bottom } = button.getBoundingClientRect();
          const isPainted = button.checkVisibility({
            visibilityProperty: true,
            opacityProperty: true,
          });
          return isPainted && top >= 0 && right <= innerWidth && bottom <= innerHeight;
        }),
        drawerTakesFocus: document.activeElement === opener,
      };
    });
    assert.deepEqual(found, {
      overlap: true,
      hit: 'sheet',
      inView: [true, true],
      drawerTakesFocus: false,
    });
  },

  async 'Tab goes round in the upper layer'(page) {
    await openSheetOverDrawer(page);
    await page.read(() => document.querySelector('#custom').focus());
    const stop = () => document.activeElement.id || document.activeElement.ariaLabel;
    for (const [key, stops] of [
      ['Tab', ['Close', 'tomorrow', 'custom']],
      ['Shift+Tab', ['tomorrow', 'Close', 'custom']],
    ]) {
      for (const expected of stops) {
        await page.press(key);
        await page.until(stop, expected);
        await page.until(focusedLayer, 'sheet');
      }
    }
  },

  async 'Escape takes the top layer, and focus goes back to its opener'(page) {
    await openSheetOverDrawer(page);
    await page.press('Escape');
    await expectOrder(page, 'drawer');
    await page.until(focused, 'due');
    await page.press('Escape');
    await page.showsLayers();
    await page.until(focused, 'edit');
  },

  async 'a layer gives its result to the layer beneath'(page) {
    await openSheetOverDrawer(page);
    await page.activate('#tomorrow');
    await expectOrder(page, 'drawer');
    await page.until(() => document.querySelector('#due').textContent, 'tomorrow');
    await page.until(focused, 'due');
  },

  async 'a click on the backdrop takes one layer'(page) {
    await openSheetOverDrawer(page);
    await page.click(20, 20);
    await expectOrder(page, 'drawer');
    await page.until(focused, 'due');
    // Elsewhere, or the two would be a double click.
    await page.click(120, 120);
    await page.showsLayers();
    await page.shows('inbox:active');
  },

  async 'layers keep their order through Back, Forward and reload'(page) {
    const layers = ['drawer', 'sheet', 'dialog'];
    async function go(delta, count) {
      await page.read((by) => history.go(by), delta);
      await expectOrder(page, ...layers.slice(0, count));
    }
    await openSheetOverDrawer(page);
    await page.activate('#custom');
    await expectOrder(page, ...layers);
    await go(-1, 2);
    await go(-1, 1);
    await go(2, 3);
    await page.reload();
    await expectOrder(page, ...layers);
    await go(-2, 1);
    await go(1, 2);
  },

  async 'the page does not scroll beneath layers, and does afterwards'(page) {
    async function expectHeld() {
      await page.wheel(20, 20, 200);
      await page.press('PageDown');
      // Nothing tells of a scroll that does not come.
      await sleep(500);
      assert.equal(await page.read(() => scrollY), 300);
    }
    await page.read(() => {
      document.body.appendChild(document.createElement('div')).style.height = '3000px';
      const opener = document.querySelector('#edit');
      opener.focus();
      scrollTo(0, 300);
      // Not by Enter, on which Firefox may scroll the button back into view.
      opener.click();
    });
    await page.showsLayers('drawer');
    await page.activate('#due');
    await page.showsLayers('drawer', 'sheet');
    await expectHeld();
    await page.press('Escape');
    await page.showsLayers('drawer');
    await expectHeld();
    await page.press('Escape');
    await page.showsLayers();
    assert.equal(await page.read(() => scrollY), 300);
    await page.wheel(20, 20, 200);
    await page.until(() => scrollY > 300, true);
  },
};
