import { expect, test } from './support/lab';

test('a slide has parallax and a shade, and a pop plays it backwards', async ({ app, page }) => {
  await app.open();
  const partWay = [
    { name: 'a', x: -94, shade: 0 },
    { name: 'b', x: 78, shade: 0.8 },
  ];
  await app.call('push b');
  await app.seek(0.8);
  expect(await page.evaluate(() => lab.look())).toMatchObject(partWay);
  await app.finish();
  await app.call('pop');
  await app.seek(0.2);
  expect(await page.evaluate(() => lab.look())).toMatchObject(partWay);
});

test('a transition ends by itself, and a pop keeps the easing', async ({ app, page }) => {
  await app.open({ options: { duration: undefined, easing: undefined } });
  await app.button('Next').click();
  await app.expectRest(['a', 'b']);
  await app.call('pop', { duration: 1e8 });
  await app.seek(0.25);
  expect((await app.places()).b).toBeGreaterThan(280);
  expect(await page.evaluate(() => lab.record.events.length)).toBe(3);
});

test('right-to-left mirrors the slide, as read at each transition', async ({ app, page }) => {
  await app.open();
  await app.go('push b');
  await page.evaluate(() => (document.dir = 'rtl'));
  await app.call('push c');
  await app.seek(0.8);
  expect(await app.places()).toEqual({ b: 94, c: -78 });
});

test('no script runs for the frames of a transition', async ({ app, page }) => {
  await app.open();
  const seen = await page.evaluate(async () => {
    const nextFrame = requestAnimationFrame.bind(window);
    const timers = lab.watchTimers();
    await lab.call('push b', { duration: 60_000 });
    const start = lab.screen('b').getBoundingClientRect().x;
    let mutations = 0;
    const everything = { subtree: true, attributes: true, childList: true };
    new MutationObserver(() => mutations++).observe(document, everything);
    for (let count = 0; count < 10; count++) await new Promise(nextFrame);
    const properties = document
      .getAnimations()
      .flatMap(({ effect }) => Object.keys((effect as KeyframeEffect).getKeyframes()[0]!))
      .filter((key) => !/offset|easing|composite/i.test(key));
    return {
      moved: lab.screen('b').getBoundingClientRect().x < start,
      timers: timers.asked,
      mutations,
      properties: properties.sort(),
    };
  });
  expect(seen).toEqual({
    moved: true,
    timers: 0,
    mutations: 0,
    properties: ['opacity', 'transform', 'transform'],
  });
});

test('a navigation renders no screen that is already mounted', async ({ app, page }) => {
  await app.open({ initial: ['a', 'animated'] });
  const renders = () => page.evaluate(() => [lab.record.renders.a, lab.record.renders.animated]);
  const before = await renders();
  await app.go('push c', 'replace d', 'pop', 'pop');
  expect(before).not.toContain(undefined);
  expect(await renders()).toEqual(before);
});

test('covered and leaving screens are inert before the first frame', async ({ app, page }) => {
  await app.open();
  const inert = await page.evaluate(async () => {
    const read = () => [lab.screen('a').inert, lab.screen('b').inert];
    await lab.call('push b');
    const pushing = read();
    await lab.call('pop');
    return { pushing, popping: read() };
  });
  expect(inert).toEqual({ pushing: [true, false], popping: [false, true] });
});

test('a burst of calls strands no screen', async ({ app, page }) => {
  await app.open({ options: { duration: 30 } });
  await page.evaluate(async () => {
    for (let round = 0; round < 12; round++) {
      for (const line of ['push plain', 'replace titled', 'pop']) {
        await lab.call(line);
        if (round % 3 === 0) await lab.frame();
      }
    }
  });
  await app.expectRest(['a']);
});

test('an animation that the page cancels still ends the transition', async ({ app, page }) => {
  await app.open();
  await app.call('push b');
  await page.evaluate(() => document.getAnimations().forEach((each) => each.cancel()));
  await app.expectRest(['a', 'b']);
});

test('bad keyframes cost the animation and not the push', async ({ app, expectConsole }) => {
  expectConsole(/Offsets must be/);
  await app.open();
  await app.call('push b', { transition: { front: [{ opacity: 0, offset: 2 }] } });
  await app.expectRest(['a', 'b']);
});

test('a screen that suspends slides in with its fallback inside it', async ({ app, page }) => {
  await app.open();
  await app.call('push lazy');
  await app.seek(0.8);
  await expect(app.screen('lazy').getByText('Fetching')).toBeVisible();
  await expect(page.getByText('Page a')).toBeVisible();
  await page.evaluate(() => lab.record.load());
  await expect(page.getByText('Page lazy')).toBeVisible();
  expect(await app.places()).toEqual({ a: -94, lazy: 78 });
});

test('under reduced motion a push is a short fade, and nothing resizes', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open({ parent: 'card', options: { transition: 'scale' } });
  const playing = await page.evaluate(async () => {
    await lab.call('push plain');
    return [lab.outlet(), lab.screen('a'), lab.screen('plain')].map((element) =>
      element.getAnimations().map(({ effect }) => ({
        duration: effect!.getTiming().duration,
        keys: Object.keys((effect as KeyframeEffect).getKeyframes()[0]!).filter(
          (key) => !/offset|easing|composite/i.test(key),
        ),
      })),
    );
  });
  expect(playing).toEqual([[], [], [{ duration: 150, keys: ['opacity'] }]]);
  await app.expectRest(['a', 'plain']);
});

test.describe("the app's own motion components", () => {
  test('play their entrance, also on the first screen', async ({ app, page }) => {
    await app.open({ initial: 'animated' });
    const entrance = page.getByTestId('entrance');
    const opacity = await entrance.evaluate((element) => getComputedStyle(element).opacity);
    expect(Number(opacity)).toBeLessThan(0.5);
  });

  test('play their exit, and never hold the screen, even with a layoutId', async ({
    app,
    page,
  }) => {
    await app.open();
    await app.go('push animated');
    await expect(page.getByTestId('exit')).toHaveCSS('transform', 'none');
    await app.call('pop');
    await expect(page.getByTestId('exit')).toHaveCSS('transform', 'matrix(1, 0, 0, 1, 50, 0)');
    await app.finish();
    await app.expectRest(['a']);
  });
});
