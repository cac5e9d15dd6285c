import type { Page } from '@playwright/test';
import { expect, test } from './support/lab';

const heading = (page: Page, name: string) => page.getByRole('heading', { name: `Page ${name}` });

async function prerender(page: Page, name: string) {
  await page.evaluate((name) => lab.stack.preload(name, {}, { render: true }), name);
  await expect(page.getByText(`Page ${name}`)).toBeAttached();
}

test('a screen slides in while it loads, and its heading then takes focus', async ({
  app,
  page,
}) => {
  await app.open();
  await app.call('push loaded');
  await app.seek(0.6);
  expect(await app.places()).toEqual({ a: -70, loaded: 156 });
  await expect(page.getByRole('status', { name: 'Loading' })).toBeVisible();
  await page.evaluate(() => lab.record.load());
  await expect(heading(page, 'lamp')).toBeFocused();
});

test('a swipe starts the load of a restored screen beneath', async ({ app, page, finger }) => {
  await app.open({ initial: ['loaded', 'b'] });
  await finger.start({ x: 10, y: 400 });
  await finger.move({ x: 244 }, { steps: 3 });
  await expect.poll(app.places).toEqual({ loaded: -47, b: 234 });
  await page.evaluate(() => lab.record.load());
  await expect(page.getByText('Page lamp')).toBeVisible();
  await expect(heading(page, 'lamp')).toHaveCount(0);
});

test('with deferRender the first frame moves with no content, and focus follows that', async ({
  app,
  page,
}) => {
  await app.open();
  const first = await page.evaluate(async () => {
    await lab.call('push b', { deferRender: true, fallback: 'Wait' });
    return [lab.screen('b').textContent, lab.screen('b').getAnimations().length];
  });
  expect(first).toEqual(['Wait', 1]);
  await expect(heading(page, 'b')).toBeFocused();
  await expect(app.screen('a')).toHaveAttribute('inert');
  await expect(app.outlet).toHaveAttribute('data-phase', 'pushing');
  await app.finish();
  await app.expectRest(['a', 'b']);
});

test('focus that goes back to the screen being left, before that is inert, is moved on', async ({
  app,
  page,
}) => {
  await app.open();
  await prerender(page, 'b');
  await page.evaluate(async () => {
    await lab.call('push b');
    lab.screen('a').querySelector('button')!.focus();
  });
  await expect(heading(page, 'b')).toBeFocused();
});

test('a prerender is out of sight and reach, and its push renders nothing', async ({
  app,
  page,
}) => {
  await app.open({ initial: { name: 'a', params: { rows: 0 } } });
  await app.screen('a').getByLabel('Note').focus();
  await prerender(page, 'form');
  await expect(page.getByText('Page form')).toBeHidden();
  await expect(app.screen('a').getByLabel('Note')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(app.screen('form').locator(':focus')).toHaveCount(0);
  await app.expectRest(['a'], ['a', 'form']);

  const before = await page.evaluate(() => lab.record.renders.form);
  await app.call('push form');
  await app.seek(0.6);
  expect(await app.places()).toEqual({ a: -70, form: 156 });
  await expect(heading(page, 'form')).toBeFocused();
  await app.finish();
  await app.expectRest(['a', 'form']);
  expect(await page.evaluate(() => lab.record.renders.form)).toBe(before);
});

test('a screen that is off the stack takes neither the title nor a choice', async ({
  app,
  page,
}) => {
  const expectShown = async (title: string, drink: string) => {
    await expect(page).toHaveTitle(title);
    await expect(page.getByRole('radio', { name: drink })).toBeChecked();
  };
  await app.open({ initial: 'tea', options: { whenPopped: 'keep' } });
  await prerender(page, 'coffee');
  await expectShown('Tea room', 'Tea');
  for (const _ of [1, 2]) {
    await app.go('push coffee');
    await expectShown('Coffee bar', 'Coffee');
    await app.go('pop');
    await expectShown('Tea room', 'Tea');
  }
});

test('a kept screen plays its pop, and comes back as it was, also from halfway out', async ({
  app,
  page,
}) => {
  await app.open({ options: { whenPopped: 'keep' } });
  await app.go('push b');
  await app.button('Count 0').click();
  await app.scrollTo('b', 700);
  await app.call('back');
  await app.seek(0.4);
  expect(await app.places()).toEqual({ a: -70, b: 156 });
  await app.call('push b');
  expect(await app.places()).toEqual({ a: -70, b: 156 });
  await app.finish();
  await app.go('back', 'push c', 'back');
  await app.expectRest(['a'], ['a', 'c', 'b']);

  await app.go('push b');
  await expect(heading(page, 'b')).toBeFocused();
  await expect(app.button('Count 1')).toBeAttached();
  await expect(app.scroller('b')).toHaveJSProperty('scrollTop', 700);
});

test('a covered screen sits out a rotation, and keeps its scroll and its sizes', async ({
  app,
  page,
}) => {
  const sizes = () =>
    page.evaluate(() =>
      lab
        .frame()
        .then(lab.frame)
        .then(() => lab.record.sizes),
    );
  await app.open({ initial: 'measured' });
  await app.scrollTo('measured', 700);
  await app.go('push b');
  const before = await sizes();
  await page.setViewportSize({ width: 800, height: 390 });
  expect(await sizes()).toEqual(before);
  await app.go('pop');
  expect(await sizes()).toEqual([...before, '800×60']);
  await expect(app.scroller('measured')).toHaveJSProperty('scrollTop', 700);
});

test('a kept screen that has been pushed again comes back to its place after a reload', async ({
  app,
  page,
}) => {
  const setup = { history: true, options: { whenPopped: 'keep' } };
  await app.open(setup);
  await app.go('push b');
  await app.scrollTo('b', 700);
  await app.places();
  await app.go('back');
  await app.go('push b');
  await page.reload();
  await page.evaluate((setup) => lab.open(setup), setup);
  await expect(app.scroller('b')).toHaveJSProperty('scrollTop', 700);
});
