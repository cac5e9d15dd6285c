import assert from 'node:assert/strict';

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
};
