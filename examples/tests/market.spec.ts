import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../tests/support/project.mjs';
import { goods } from '../market/server/goods';
import { expect, test } from './market-visit';
import { urlOf } from './support';

test.use({ baseURL: urlOf('market') });
test.describe.configure({ timeout: 120_000 });

const [mug, lamp] = goods;
const linkTo = ({ name }) => new RegExp(`^${name}`);
const basket = [{ good: lamp, size: 'Small', count: 1 }];
const REFUSED = /Failed to load resource|The shop answered 503|no route fits it/;

for (const [size, viewport] of Object.entries({
  phone: { width: 390, height: 800 },
  desktop: { width: 1280, height: 800 },
})) {
  test.describe(size, () => {
    test.use({ viewport });
    const isWide = size === 'desktop';
    const shop = (list, page) => (isWide ? `${list} | ${page}` : page);
    const product = (good, list = 'All goods') => `/goods/${good.id}: ${shop(list, good.name)}`;

    test('filters, a product and its options', async ({ page, shopper }) => {
      await page.goto('/');
      await shopper.arrives('/: All goods');
      await shopper.press('Light');
      await shopper.arrives('/?category=Light: Light', '/: All goods');
      await shopper.follow(linkTo(lamp));
      await shopper.arrives(product(lamp, 'Light'), '/?category=Light: Light');

      await shopper.press('Choose options');
      await shopper.arrives(`/goods/${lamp.id}: Options`, product(lamp, 'Light'));
      await expect(page.getByRole('dialog')).toHaveAttribute(
        'data-variant',
        isWide ? 'dialog' : 'sheet',
      );
      await shopper.press(/^Add for/);
      await expect(shopper.find('tab', 'Basket 1')).toBeVisible();

      await shopper.press('Choose options');
      await shopper.find('spinbutton', 'Quantity').fill('2');
      await shopper.press(/^Add for/);
      await shopper.follow('2 added to your basket');
      await shopper.arrives('/basket: Basket', product(lamp, 'Light'));
      await expect(page.getByText('3 × Medium')).toBeVisible();
    });

    test('a guarded checkout, from sign-in to the order', async ({ page, shopper }) => {
      await shopper.remembers({ basket });
      await page.goto('/basket');
      await shopper.follow('Check out');
      await shopper.arrives('/sign-in?next=%2Fcheckout: Sign in', '/basket: Basket');
      await shopper.type('Email', `${size}@example.com`);
      await shopper.press('Continue');
      await shopper.arrives('/checkout: Address', '/basket: Basket');

      for (const label of ['Name', 'Street', 'Town']) await shopper.type(label, `A ${label}`);
      await shopper.go(-1);
      await shopper.sees('/checkout: Leave checkout?');
      await shopper.audit();
      await shopper.press('Stay');
      await shopper.press('Continue');
      await shopper.arrives('/checkout/delivery: Delivery', '/checkout: Address');
      await shopper.find('radio', /^Express/).check();
      await shopper.press('Continue');
      await shopper.arrives('/checkout/payment: Payment', '/checkout/delivery: Delivery');

      await shopper.type('Card number', '4242');
      await shopper.press('Back');
      await expect(shopper.find('radio', /^Express/)).toBeChecked();
      await shopper.sees('/checkout/delivery: Delivery');
      await shopper.press('Continue');
      await expect(shopper.find('textbox', 'Card number')).toHaveValue('4242');
      await shopper.find('button', /^Pay /).dblclick();
      await shopper.arrives('/account/orders/1002: Order 1002', '/account: Account');
      await expect(page.getByText('To A Name, A Street, A Town')).toBeVisible();
      await expect(shopper.find('tab', 'Basket')).toBeVisible();
    });

    test('sign-in from a deep link, and sign-out', async ({ page, shopper }) => {
      await page.goto('/account/orders/1001');
      await shopper.arrives('/sign-in?next=%2Faccount%2Forders%2F1001: Sign in');
      await shopper.type('Email', 'guest@example.com');
      await shopper.press('Continue');
      await shopper.arrives('/account/orders/1001: Order 1001');
      await shopper.select('Account');
      await shopper.sees('/account: Account');
      await shopper.follow('Your orders');
      await shopper.arrives('/account/orders: Orders', '/account: Account');

      await shopper.go(-1);
      await shopper.press('Sign out');
      await shopper.arrives('/account: Account');
      await shopper.go(1);
      await shopper.sees('/sign-in?next=%2Faccount%2Forders: Sign in');
    });

    test('what is not there, and a server that fails', async ({ page, shopper, allowConsole }) => {
      allowConsole(REFUSED);
      await page.goto('/no/such/page');
      await shopper.arrives('/no/such/page: Not found');
      await shopper.follow('Go to the shop');
      await shopper.sees('/: All goods');
      await page.goto('/goods/9999');
      await shopper.arrives(`/goods/9999: ${shop('All goods', 'Product')}`);
      await expect(shopper.find('heading', 'We can’t find that')).toBeVisible();
      await shopper.follow('Go to the shop');
      await shopper.sees('/: All goods');

      const switchTo = async (network) => {
        await shopper.select('Account');
        await shopper.find('radio', new RegExp(`^${network}`)).check();
        await shopper.select('Shop');
      };
      await switchTo('Failing');
      await shopper.follow(linkTo(mug));
      await shopper.sees(`/goods/1: ${shop('All goods', 'Product')}`);
      await shopper.audit();
      await switchTo('Normal');
      await shopper.press('Try again');
      await shopper.sees(product(mug));
    });

    test('the long list keeps its place, and each view is counted once', async ({
      page,
      shopper,
    }) => {
      const good = goods[3000];
      await page.goto('/');
      await shopper.sees('/: All goods');
      const scroller = page.locator('[data-stack-screen=catalog] > [data-stack-scroller]');
      await scroller.evaluate((element) => element.scrollTo({ top: 3000 * 88 - 100 }));
      await shopper.follow(linkTo(good));
      await shopper.sees(product(good));
      expect(await scroller.locator('li').count()).toBeLessThan(30);
      await shopper.go(-1);
      await expect(shopper.find('link', linkTo(good))).toBeFocused();
      await expect.poll(() => shopper.views).toEqual(['/', `/goods/${good.id}`, '/']);
      await page.reload();
      await expect(shopper.find('link', linkTo(good))).toBeInViewport();
    });

    test("a product's picture flies to its place", async ({ page, shopper }) => {
      await page.goto(isWide ? `/goods/${mug.id}` : '/');
      const link = page.locator(isWide ? 'article a' : 'li a').first();
      const id = (await link.getAttribute('href')).split('/').pop();
      // Loaded, as by a finger that rests on the link.
      await Promise.all([page.waitForResponse(`**/api/goods/${id}`), link.hover()]);
      const flight = page.evaluateHandle(() => {
        const seen = [];
        const note = () =>
          seen.push(
            ...[...document.querySelectorAll('[data-stack-flight]')].map(
              ({ dataset }) => dataset.stackFlight,
            ),
          );
        new MutationObserver(note).observe(document.body, { subtree: true, childList: true });
        return seen;
      });
      const seen = await flight;
      await link.click();
      await shopper.sees(product(goods[id - 1]));
      expect(await seen.jsonValue()).toContain(id);
    });
  });
}

test.describe('what must not come back', () => {
  const TYPED = { Name: 'Ada Quill', Street: '9 Tern Lane', Town: 'Oban' };
  const CARD = '4000056655665556';
  const PRIVATE = new RegExp([...Object.values(TYPED), CARD].join('|'));

  /** The page's text and the values of its fields, those of covered screens included. */
  const contentOf = (page) =>
    page.evaluate(() =>
      [
        document.body.textContent,
        ...[...document.querySelectorAll('input')].map(({ value }) => value),
      ].join(' '),
    );

  async function fillCheckout(page, shopper, user) {
    await shopper.remembers({ basket, user });
    await page.goto('/basket');
    await shopper.follow('Check out');
    await shopper.sees('/checkout: Address');
    for (const [label, text] of Object.entries(TYPED)) await shopper.type(label, text);
    await shopper.press('Continue');
    await shopper.sees('/checkout/delivery: Delivery');
    await shopper.press('Continue');
    await shopper.sees('/checkout/payment: Payment');
    await shopper.type('Card number', CARD);
  }

  async function addLamp(shopper) {
    await shopper.select('Shop');
    await shopper.follow(linkTo(lamp));
    await shopper.press('Choose options');
    await shopper.press(/^Add for/);
    await shopper.sees(`/goods/${lamp.id}: ${lamp.name}`);
  }

  test('Forward and reload after a placed order do not bring the checkout back', async ({
    page,
    shopper,
  }) => {
    await fillCheckout(page, shopper, 'paid@example.com');
    await shopper.press(/^Pay /);
    await shopper.sees('/account/orders/1002: Order 1002');
    await expect(shopper.find('tab', 'Basket')).toBeVisible();
    // With an empty basket the checkout's own guard would refuse it, whatever history did.
    await page.evaluate((lines) => (localStorage['market:basket'] = JSON.stringify(lines)), basket);
    await page.reload();
    await shopper.sees('/account/orders/1002: Order 1002');

    await shopper.retraces(async () => {
      await expect(page.locator('[data-stack-screen=checkout]')).toHaveCount(0);
    });
    await shopper.select('Basket 1');
    await shopper.follow('Check out');
    await shopper.sees('/checkout: Address');
    await expect(shopper.find('textbox', 'Name')).toHaveValue('');
  });

  test('Back waits while a payment is under way', async ({ page, shopper }) => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route('**/api/orders', (route) => released.then(() => route.continue()));
    await fillCheckout(page, shopper, 'hasty@example.com');
    await shopper.press(/^Pay /);
    await expect(shopper.find('button', 'Paying…')).toBeVisible();
    await shopper.press('Back');
    await shopper.press('Cancel');
    await shopper.sees('/checkout/payment: Payment');
    release();
    await shopper.sees('/account/orders/1002: Order 1002');
  });

  test('after a sign-out, Back, Forward and reload show nothing that was typed', async ({
    page,
    shopper,
  }) => {
    const expectNothing = async () => expect(await contentOf(page)).not.toMatch(PRIVATE);
    await fillCheckout(page, shopper, 'ada@example.com');
    // A page load leaves the checkout unfinished, with its draft in the entries behind.
    await page.goto('/account');
    await page.goBack();
    await shopper.sees('/checkout/payment: Payment');
    expect(await contentOf(page)).toMatch(PRIVATE);
    await page.goForward();

    await shopper.press('Sign out');
    await expect(shopper.find('tab', 'Basket')).toBeVisible();
    await shopper.follow('Sign in');
    await shopper.type('Email', 'bob@example.com');
    await shopper.press('Continue');
    await shopper.sees('/account: Account');
    // The next user has a basket, so no guard keeps them out of the old checkout's entries.
    await addLamp(shopper);
    await shopper.retraces(expectNothing);
  });

  test('a sign-out in another tab closes the checkout', async ({ page, shopper, context }) => {
    await fillCheckout(page, shopper, 'twice@example.com');
    const other = await context.newPage();
    await other.goto('/account');
    await other.getByRole('button', { name: 'Sign out' }).click();
    await shopper.sees('/basket: Basket');
    await expect(shopper.find('heading', 'Your basket is empty')).toBeVisible();
    expect(await contentOf(page)).not.toMatch(PRIVATE);
  });
});

test.describe('side by side', () => {
  test.use({ viewport: { width: 1280, height: 800 } });

  test('products take turns, and a filter is the next Back step', async ({ page, shopper }) => {
    await page.goto('/?category=Living&sort=dear');
    await shopper.sees('/?category=Living&sort=dear: Living');
    await page.goto('/');
    await shopper.follow(linkTo(mug));
    await shopper.sees(`/goods/1: All goods | ${mug.name}`);
    await shopper.follow(linkTo(lamp));
    await shopper.sees(`/goods/2: All goods | ${lamp.name}`);
    await expect(page.locator('[aria-current=page]')).toHaveText(linkTo(lamp));
    await shopper.press('Garden');
    await shopper.arrives(`/goods/2: Garden | ${lamp.name}`, `/goods/2: All goods | ${lamp.name}`);
    await shopper.go(-2);
    await shopper.sees('/: All goods');
  });
});

test("the manual's Tailwind recipe keeps Stackway's look, and lets a utility win", async ({
  page,
}) => {
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const recipe = /```css\n(@layer theme.*?)```/s.exec(read('docs/styling.md'))[1];
  expect(read('examples/market/src/app.css')).toContain(recipe);

  await page.goto('/goods/1');
  await expect(page.getByRole('heading', { level: 1 })).toHaveCSS('font-weight', '600');
  await expect(page.getByRole('button', { name: 'Back' })).toHaveCSS('padding', '10px');
  await page.getByRole('button', { name: 'Choose options' }).click();
  await expect(page.getByRole('dialog').locator('[data-stack-footer]')).toHaveCSS(
    'padding',
    '12px 0px',
  );
});
