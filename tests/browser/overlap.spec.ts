import { expect, test } from './support/lab';

test('a replace in mid-push changes course and ends on the replacement', async ({ app }) => {
  await app.open();
  await app.call('push b');
  await app.seek(0.8);
  await app.call('replace c');
  await app.seek(0.8);
  expect(await app.places()).toEqual({ a: -94, b: -78, c: 78 });
  await app.finish();
  await app.expectRest(['a', 'c']);
});

test('five pops from two screens stop at the root', async ({ app }) => {
  await app.open({ initial: ['a', 'b'] });
  for (let count = 0; count < 5; count++) await app.call('pop');
  await app.finish();
  await app.expectRest(['a']);
  expect(await app.events()).toEqual(['start pop', 'end pop']);
});

for (const early of [false, true]) {
  test(`a screen that pops or redirects in its ${early ? 'layout effect' : 'effect'} leaves no layer`, async ({
    app,
    page,
  }) => {
    await app.open();
    await page.evaluate((early) => void lab.stack.push('passing', { does: 'pop', early }), early);
    await app.finish();
    await app.expectRest(['a']);
    await page.evaluate((early) => {
      lab.stack.push('passing', { does: 'replace', early });
    }, early);
    await app.finish();
    await app.expectRest(['a', 'c']);
  });
}

test('after push, pop and push, each screen keeps its own direction', async ({ app }) => {
  await app.open();
  await app.call('push b');
  await app.seek(0.8);
  await app.call('pop');
  await app.call('push c');
  const before = await app.places();
  await app.seek(0.5);
  const after = await app.places();
  expect(after.b).toBeGreaterThan(before.b!);
  expect(after.c).toBeLessThan(before.c!);
  expect(after.a).toBeLessThan(before.a!);
  await app.finish();
  await app.expectRest(['a', 'c']);
});

for (const transition of ['slide', 'scale']) {
  test(`no ${transition} jumps, whichever three calls overlap`, async ({ app, page }) => {
    test.setTimeout(300_000);
    const screens = ['a', 'b', 'c', 'd'].map((name) => ({ name, params: { rows: 0 } }));
    await app.open({ options: { transition } });
    const { jumps, compared } = await page.evaluate(async (screens) => {
      const calls = ['push', 'pop', 'replace', 'popToRoot'];
      const orders = calls.flatMap((x) => calls.flatMap((y) => calls.map((z) => [x, y, z])));
      const jumps = [];
      let compared = 0;
      for (const order of orders) {
        lab.stack.reset(screens);
        await lab.finish();
        for (const [step, action] of order.entries()) {
          const before = lab.look();
          const name = ['titled', 'plain', 'fixed'][step];
          await lab.call(action.startsWith('pop') ? action : `${action} ${name}`, {}, { rows: 0 });
          const after = lab.look();
          for (const was of before) {
            const now = after.find(({ name }) => name === was.name);
            // The lowest screen may gain a shade beneath it, where nobody can see.
            if (was === before[0] && now) now.shade = was.shade;
            if (JSON.stringify(now) !== JSON.stringify(was)) jumps.push({ order, step, was, now });
            compared++;
          }
          lab.seek(0.2 + step * 0.2);
        }
      }
      return { jumps, compared };
    }, screens);
    expect(jumps).toEqual([]);
    expect(compared).toBeGreaterThan(300);
  });
}

test('screens that leave together take their shades with them', async ({ app, page }) => {
  await app.open();
  for (const line of ['push b', 'push c', 'popToRoot']) {
    await app.call(line);
    await app.seek(0.5);
  }
  await app.seek(0.999);
  expect(await page.evaluate(() => lab.look())).toMatchObject([
    { name: 'a', x: 0 },
    { name: 'b', x: 390, shade: 0 },
    { name: 'c', x: 390, shade: 0 },
  ]);
  await app.finish();
  await app.expectRest(['a']);
});

test('a call with no transition cuts short the one that is playing', async ({ app }) => {
  await app.open();
  await app.call('push b');
  await app.seek(0.5);
  await app.call('push c', { transition: 'none' });
  await app.expectRest(['a', 'b', 'c']);
});

test('a tab that is hidden in mid-transition comes to rest', async ({ app, page }) => {
  await app.open();
  const finished = await page.evaluate(async () => {
    const first = lab.stack.push('b');
    await lab.frame();
    // Headless Chromium never hides a tab.
    Object.defineProperty(document, 'hidden', { value: true });
    window.requestAnimationFrame = () => 0;
    document.dispatchEvent(new Event('visibilitychange'));
    return [await first.finished, await lab.stack.push('c').finished];
  });
  expect(finished).toEqual([true, true]);
  await app.expectRest(['a', 'b', 'c']);
});

test('an outlet that unmounts in mid-transition lets the stack settle', async ({ app, page }) => {
  await app.open();
  const outcome = await page.evaluate(async () => {
    const move = lab.stack.push('b');
    await lab.frame();
    const during = lab.stack.getState().phase;
    lab.removeOutlet();
    return [during, await move.finished, lab.stack.getState().phase];
  });
  expect(outcome).toEqual(['pushing', true, 'idle']);
});

test('500 pushes and pops leave no nodes, listeners or timers', async ({ app, page, context }) => {
  test.setTimeout(300_000);
  await app.open({ initial: 'plain' });
  const session = await context.newCDPSession(page);
  const timers = await page.evaluateHandle(() => lab.watchTimers());
  async function countAfter(cycles: number) {
    await page.evaluate(async (cycles) => {
      for (let cycle = 1; cycle <= cycles; cycle++) {
        await lab.call('push b', {}, { rows: 0 });
        await lab.call('pop');
        if (cycle % 10 === 0) await lab.finish();
      }
    }, cycles);
    await app.expectRest(['plain']);
    await page.evaluate(() => lab.frame());
    await session.send('HeapProfiler.collectGarbage');
    return session.send('Memory.getDOMCounters');
  }

  const baseline = await countAfter(10);
  expect(await countAfter(500)).toEqual(baseline);
  expect(await timers.evaluate(({ due }) => due.size)).toBe(0);
});

test.describe('a double tap', () => {
  const BACK = [30, 25] as const;
  const NEXT = [360, 25] as const;

  test('on Back takes one screen off', async ({ app, page }) => {
    await app.open({ initial: ['a', 'b', 'c'], options: { transition: 'fade' } });
    await page.touchscreen.tap(...BACK);
    await expect(app.outlet).toHaveAttribute('data-phase', 'popping');
    await page.touchscreen.tap(...BACK);
    await app.finish();
    await app.expectRest(['a', 'b']);
  });

  test('pushes once, and leaves focus on the new screen', async ({ app, page }) => {
    for (const transition of ['slide', 'fade', 'none']) {
      await app.open({ options: { transition } });
      await page.mouse.dblclick(...NEXT);
      await app.finish();
      await app.expectRest(['a', 'b']);
      await expect(page.getByRole('heading', { name: 'Page b' })).toBeFocused();
    }
  });

  test('that navigates nowhere counts twice', async ({ app }) => {
    await app.open();
    await app.button('Count 0').dblclick();
    await expect(app.button('Count 2')).toBeVisible();
  });

  test('is not assumed of a tap elsewhere on the screen being revealed', async ({ app, page }) => {
    await app.open({ initial: ['a', 'b', 'c'], options: { transition: 'fade' } });
    await page.touchscreen.tap(...BACK);
    await expect(app.outlet).toHaveAttribute('data-phase', 'popping');
    await page.touchscreen.tap(30, 75);
    await expect(app.button('Count 1')).toBeVisible();
  });
});
