import { defineScreen } from 'stackway';
import { expect, test } from 'vitest';
import { after, Form, openApp, pass, persisted, pressEscape } from './support';
import { probes, seen, Wizard, write } from './support';

// In each case the user goes back while a save is under way, and the save's handler ends later.

/** Opens `b`, types an order into the screen `form`, and goes back. Gives the hooks that `b` had. */
async function goBackFromOrder(page, form = 'b') {
  await page.push('b');
  await write(form, 'Order');
  const hooks = probes.b;
  await page.back();
  return hooks;
}

test('a late `close` discards a screen that was kept', async () => {
  const page = await openApp({ screens: { b: defineScreen(Form, { whenPopped: 'keep' }) } });
  const { close } = await goBackFromOrder(page);
  await after(() => close());
  await page.push('b');
  expect(seen()).toBe('a b');
});

test('a late `close` removes what a nested `persist` has stored', async () => {
  const b = () => (
    <Form>
      <Wizard id={undefined} plugins={[persisted()]} />
    </Form>
  );
  const page = await openApp({ screens: { b } });
  const { close } = await goBackFromOrder(page, 'one');
  await after(() => close());
  await page.push('b');
  expect(seen()).toBe('a b one');
});

test('a late `close` removes the screen that Forward has reopened meanwhile', async () => {
  const page = await openApp();
  const { close } = await goBackFromOrder(page);
  await page.forward();
  expect(seen()).toBe('a b=Order');
  await after(() => close());
  expect(seen()).toBe('a');
});

test('after a late `navigate`, Forward does not bring the order back', async () => {
  const page = await openApp();
  const { stack } = await goBackFromOrder(page);
  await after(() => stack.navigate('a'));
  await page.forward();
  expect(seen()).toBe('a');
});

test("a late `dismiss` from a dialog's second step finishes the first step too", async () => {
  const page = await openApp();
  await page.push('dialog');
  await write('dialog', 'Order');
  await page.push('b');
  const { stack } = probes.b;
  await pressEscape();
  await pass(1000);
  await after(() => stack.dismiss());
  await page.forward();
  expect(seen()).toBe('a');
});
