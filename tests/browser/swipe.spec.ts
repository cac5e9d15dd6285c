import type { Page } from '@playwright/test';
import type { Finger } from './support';
import { expect, test } from './support/lab';

const EDGE = { x: 10, y: 400 };
const TWO = { initial: ['a', 'b'] };

/** Drags slowly from the edge, and keeps the finger down. */
async function dragTo(finger: Finger, x: number, from = EDGE) {
  await finger.start(from);
  await finger.move({ x }, { duration: 3000, steps: 3 });
}

async function mouseDrag(page: Page, y: number, x: number) {
  await page.mouse.move(EDGE.x, y);
  await page.mouse.down();
  await page.mouse.move(EDGE.x + 5, y);
  await page.mouse.move(x, y, { steps: 3 });
}

test('the screen follows the finger with no render, and commits by distance @smoke', async ({
  app,
  page,
  finger,
}) => {
  await app.open(TWO);
  await dragTo(finger, 88);
  await expect.poll(app.places).toEqual({ a: -94, b: 78 });
  await expect(app.outlet).toHaveAttribute('data-phase', 'swiping');
  const changes = await page.evaluateHandle(() => {
    const changes = [] as unknown[];
    lab.stack.subscribe((state) => changes.push(state));
    const everything = { subtree: true, attributes: true, childList: true };
    new MutationObserver((list) => changes.push(...list)).observe(document, everything);
    return changes;
  });
  await finger.move({ x: 244, y: 500 }, { duration: 3000, steps: 3 });
  await expect.poll(app.places).toEqual({ a: -47, b: 234 });
  expect(await changes.evaluate(({ length }) => length)).toBe(0);
  await finger.end();
  await app.expectRest(['a']);
});

test('a short swipe springs back, and changes no focus or scroll @smoke', async ({
  app,
  finger,
}) => {
  await app.open(TWO);
  await app.scrollTo('b', 300);
  await app.button('Open 9').focus();
  await dragTo(finger, 150);
  await finger.end();
  await expect.poll(app.events).toEqual(['cancel pop']);
  await app.expectRest(['a', 'b']);
  await expect(app.button('Open 9')).toBeFocused();
  await expect(app.scroller('b')).toHaveJSProperty('scrollTop', 300);
});

test('a flick commits, and the screen sets off at its speed', async ({ app, page, finger }) => {
  await app.open(TWO);
  await page.evaluate(() => lab.holdAnimations());
  for (const speed of [3, 5]) {
    await app.go('popToRoot', 'push b');
    await finger.swipe(EDGE, { x: 130 }, { duration: 120 / speed, steps: 4 });
    await expect(app.outlet).toHaveAttribute('data-phase', 'popping');
    const [start, later] = await app.screen('b').evaluate((screen) =>
      [0, 2].map((time) => {
        screen.getAnimations()[0]!.currentTime = time;
        return screen.getBoundingClientRect().x;
      }),
    );
    expect(start).toBeCloseTo(120, 0);
    expect((later! - start!) / 2).toBeCloseTo(speed, 0);
  }
});

test('a cancelled touch or a flick back cancels, however far it came', async ({ app, finger }) => {
  await app.open(TWO);
  await dragTo(finger, 350);
  await finger.cancel();
  await app.expectRest(['a', 'b']);
  await dragTo(finger, 380);
  await finger.move({ x: 280 }, { duration: 90, steps: 3 });
  await finger.end();
  await app.expectRest(['a', 'b']);
  expect(await app.events()).toEqual(['cancel pop', 'cancel pop']);
});

test('right-to-left swipes from the right edge only', async ({ app, page, finger }) => {
  await app.open(TWO);
  await page.evaluate(() => (document.dir = 'rtl'));
  await finger.swipe({ x: 25, y: 400 }, { x: 1 }, { steps: 3 });
  await dragTo(finger, 146, { x: 380, y: 400 });
  await expect.poll(app.places).toEqual({ a: 47, b: -234 });
  await finger.end();
  await app.expectRest(['a']);
  expect(await app.events()).toEqual(['start pop', 'end pop']);
});

test('a pen swipes', async ({ app, page, context }) => {
  await app.open(TWO);
  const session = await context.newCDPSession(page);
  const pen = { y: 400, pointerType: 'pen', button: 'left', clickCount: 1 } as const;
  await session.send('Input.dispatchMouseEvent', { ...pen, type: 'mousePressed', x: 10 });
  await session.send('Input.dispatchMouseEvent', { ...pen, type: 'mouseMoved', x: 300 });
  await session.send('Input.dispatchMouseEvent', { ...pen, type: 'mouseReleased', x: 300 });
  await app.expectRest(['a']);
});

test('a mouse swipes only where it is allowed', async ({ app, page }) => {
  await app.open(TWO);
  await mouseDrag(page, 400, 300);
  await page.mouse.up();
  expect(await app.events()).toEqual([]);

  await app.open({ ...TWO, options: { swipeBack: { mouse: true } } });
  await mouseDrag(page, 400, 300);
  await page.mouse.up();
  await app.expectRest(['a']);
});

test('a mouse swipe selects no text, drags no link and clicks nothing', async ({ app, page }) => {
  await app.open({ initial: ['a', 'widgets'], options: { swipeBack: { mouse: true } } });
  await app.button('Next').focus();
  for (const id of ['text', 'link']) {
    await mouseDrag(page, (await page.getByTestId(id).boundingBox())!.y + 8, 88);
    await expect.poll(app.places).toEqual({ a: -94, widgets: 78 });
    await page.mouse.move(EDGE.x + 20, 790);
    expect(await page.evaluate(() => getSelection()!.toString())).toBe('');
    await page.mouse.move(EDGE.x, (await page.getByTestId(id).boundingBox())!.y + 8);
    await page.mouse.up();
    await app.expectRest(['a', 'widgets']);
    await expect(app.button('Next')).toBeFocused();
  }
  expect(page.url()).not.toContain('#linked');
});

test('options widen the edge, or take the swipe away', async ({ app, finger }) => {
  await app.open(TWO);
  for (const [options, x, phase] of [
    [{}, 60, 'idle'],
    [{ swipeBack: { edge: 80 } }, 60, 'swiping'],
    [{ swipeBack: false }, 10, 'idle'],
    [{ allowBack: false }, 10, 'idle'],
  ] as const) {
    await app.go('popToRoot');
    await app.call('push c', options).then(app.finish);
    await dragTo(finger, x + 40, { x, y: 400 });
    await app.places();
    await expect(app.outlet).toHaveAttribute('data-phase', phase);
    await finger.cancel();
  }
});

test('a swipe is claimed from the browser, but not at the root', async ({ app, page, finger }) => {
  await app.open(TWO);
  const claims = await page.evaluateHandle(() => {
    const claims = new Set<boolean>();
    addEventListener('touchmove', (event) => claims.add(event.defaultPrevented));
    return claims;
  });
  const takeClaims = () => claims.evaluate((set) => [[...set], set.clear()][0]);
  await dragTo(finger, 380);
  await finger.end();
  await app.expectRest(['a']);
  expect(await takeClaims()).toEqual([true]);

  await dragTo(finger, 60);
  await finger.cancel();
  expect(await takeClaims()).toEqual([false]);
});

test.describe('near the edge', () => {
  test('a tap clicks, and a vertical drag scrolls', async ({ app, page, finger }) => {
    await app.open(TWO);
    await page.touchscreen.tap(20, 75);
    await expect(app.button('Count 1')).toBeVisible();
    await finger.swipe({ x: 10, y: 600 }, { x: 60, y: 300 }, { steps: 4 });
    await expect(app.scroller('b')).not.toHaveJSProperty('scrollTop', 0);
    expect(await app.events()).toEqual([]);
  });

  test('controls with gestures of their own win, and plain scrollers do not', async ({
    app,
    page,
    finger,
  }) => {
    await app.open({ initial: ['a', 'widgets'] });
    const [carousel, text] = [page.getByTestId('carousel'), page.getByTestId('text')];
    async function phaseOfDragOn(target: typeof text) {
      await dragTo(finger, 70, { x: 10, y: (await target.boundingBox())!.y + 30 });
      await app.places();
      const phase = await app.outlet.getAttribute('data-phase');
      await finger.cancel();
      await app.finish();
      return phase;
    }

    for (const target of [carousel, text, page.getByTestId('list')]) {
      expect(await phaseOfDragOn(target)).toBe('swiping');
    }
    await carousel.evaluate((element) => element.scrollTo(500, 0));
    await text.selectText();
    const optedOut = [page.getByTestId('opted-out'), page.getByTestId('canvas')];
    for (const target of [text, carousel, page.getByLabel('Volume'), ...optedOut]) {
      expect(await phaseOfDragOn(target)).toBe('idle');
    }
    await expect(carousel).not.toHaveJSProperty('scrollLeft', 500);
    await expect(page.getByLabel('Volume')).not.toHaveValue('0');
  });
});

test('of nested stacks, the innermost that can go back responds', async ({ app, page, finger }) => {
  await app.open({ initial: ['a', 'nested'] });
  await dragTo(finger, 300);
  await finger.end();
  await expect.poll(() => page.evaluate(() => lab.mounted())).toEqual(['a', 'nested', 'x']);
  expect(await app.events()).toEqual([]);
  await dragTo(finger, 300);
  await finger.end();
  await app.expectRest(['a']);
});

test('a swipe catches an arriving screen where it is', async ({ app, finger }) => {
  await app.open();
  await app.call('push b');
  await app.seek(0.8);
  await dragTo(finger, 88);
  await expect.poll(app.places).toEqual({ a: -70, b: 156 });
  await finger.end();
  await app.expectRest(['a', 'b']);
});

test('a second swipe lets the screen that is leaving carry on', async ({ app, finger }) => {
  await app.open({ initial: ['a', 'b', 'c'] });
  await app.call('pop');
  await app.seek(0.9);
  await dragTo(finger, 244);
  await expect.poll(app.places).toEqual({ a: -47, b: 234, c: 351 });
  await finger.end();
  await app.finish();
  await app.expectRest(['a']);
});

for (const [line, names] of [
  ['push c', ['a', 'b', 'c']],
  ['replace c', ['a', 'c']],
  ['pop', ['a']],
] as const) {
  test(`"${line}" takes the screen from the finger with no jump`, async ({ app, page, finger }) => {
    await app.open(TWO);
    await dragTo(finger, 88);
    await expect.poll(app.places).toEqual({ a: -94, b: 78 });
    const after = await page.evaluate((line) => lab.call(line).then(lab.places), line);
    expect(after).toMatchObject({ a: -94, b: 78 });
    await finger.move({ x: 380 }, { steps: 2 });
    await finger.end();
    await app.finish();
    await app.expectRest([...names]);
  });
}

test('a pop in mid-swipe in a hidden tab comes to rest', async ({ app, page, finger }) => {
  await app.open(TWO);
  await dragTo(finger, 88);
  await expect(app.outlet).toHaveAttribute('data-phase', 'swiping');
  await page.evaluate(() => void Object.defineProperty(document, 'hidden', { value: true }));
  await app.call('pop');
  await finger.end();
  await app.expectRest(['a']);
});

test('a swipe that a leave guard refuses springs back', async ({ app, page, finger }) => {
  await app.open({ initial: ['a', 'guarded'] });
  await dragTo(finger, 300);
  await finger.end();
  await app.expectRest(['a', 'guarded']);
  expect(await app.events()).toEqual(['cancel pop']);

  const question = await page.evaluateHandle(() => {
    const question = { answer(_: boolean) {} };
    lab.record.guard = () => new Promise((resolve) => (question.answer = resolve));
    return question;
  });
  await dragTo(finger, 300);
  await finger.end();
  await expect(app.outlet).toHaveAttribute('data-phase', 'pending');
  expect(await app.places()).toEqual({ guarded: 0 });
  await question.evaluate(({ answer }) => answer(true));
  await app.expectRest(['a']);
});

test('a screen with no transition still follows a swipe', async ({ app, finger }) => {
  await app.open({ ...TWO, options: { transition: 'none' } });
  await dragTo(finger, 244);
  await expect.poll(app.places).toEqual({ a: -47, b: 234 });
  await finger.end();
  await app.expectRest(['a']);
});

test('bad keyframes cost the animation and not the swipe', async ({
  app,
  finger,
  expectConsole,
}) => {
  expectConsole(/not a valid value for easing/);
  await app.open({
    ...TWO,
    options: { transition: { front: [{ opacity: 0, easing: 'bouncy' }] } },
  });
  await dragTo(finger, 300);
  await finger.end();
  await app.expectRest(['a']);
});

test('an outlet that unmounts in mid-swipe lets the stack settle', async ({
  app,
  page,
  finger,
}) => {
  await app.open(TWO);
  await dragTo(finger, 300);
  await expect(app.outlet).toHaveAttribute('data-phase', 'swiping');
  await page.evaluate(() => (lab.removeOutlet(), lab.stack.settled()));
  expect(await app.events()).toEqual(['cancel pop']);
});
