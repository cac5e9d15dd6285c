import { flows, walk } from './flows';
import { expect, test, urlOf } from './support';

for (const example of ['react-router', 'tanstack-router'] as const) {
  const { path, link, indexKey } = flows[example];

  test.describe(example, () => {
    test.use({ baseURL: urlOf(example) });

    test("the router's index counts the stack's entries", async ({ app, page }) => {
      const { start, atPageAfter } = walk(app, example);
      const index = () => page.evaluate((key) => history.state[key], indexKey);
      await start(2);
      expect(await index()).toBe(3);
      await app.follow(link);
      await atPageAfter();
      expect(await index()).toBe(4);
    });

    test("the router's blocker lets steps pass, and holds the page", async ({ app, page }) => {
      const { start, advance, atStep, atPageBefore } = walk(app, example);
      await start();
      await page.getByLabel('Note').fill('Many happy returns');
      await advance(0, 2);
      for (const step of [1, 0]) {
        await app.go(-1);
        await atStep(step);
        await expect(page.getByRole('alert')).toBeHidden();
      }

      await app.go(-1);
      await app.press('Stay');
      await atStep(0);
      await expect(page).toHaveURL(path);
      await expect(page.getByLabel('Note')).toHaveValue('Many happy returns');

      await app.go(-1);
      await app.press('Leave');
      await atPageBefore();
    });
  });
}

test.describe('react-router', () => {
  test.use({ baseURL: urlOf('react-router') });

  test("a blocker holds the router's link, and lets the header's Back pass", async ({
    app,
    page,
  }) => {
    const { start, advance, atStep } = walk(app, 'react-router');
    await start(1);
    await page.getByLabel('Note').fill('Many happy returns');
    await app.press('Back');
    await atStep(0);
    await advance(0);
    await app.follow('Orders');
    await app.press('Stay');
    await atStep(1);
  });

  test('the steps outlive a replace that changes the query', async ({ app, page }) => {
    const { start, atStep } = walk(app, 'react-router');
    await start(2);
    await app.press('Use USD');
    await expect(page.getByText('Prices are in USD')).toBeVisible();
    await app.reload();
    await atStep(2);
    await app.go(-1);
    await atStep(1);
    await expect(page.getByText('Prices are in EUR')).toBeVisible();
  });
});

test.describe('tanstack-router', () => {
  test.use({ baseURL: urlOf('tanstack-router') });

  test('a dialog that gives its result leaves no entries to go back through', async ({
    app,
    page,
  }) => {
    const { start, advance, atStep, atPageBefore } = walk(app, 'tanstack-router');
    await start(1);
    await page.getByLabel('Email').fill('new@example.com');
    await advance(1);
    await app.press('Edit');
    await atStep(0);
    await expect(page.getByRole('status')).toHaveText('new@example.com (editor)');
    await app.go(-1);
    await atPageBefore();
  });

  test('the dialog still saves after a reload', async ({ app, page }) => {
    const { start, advance, atStep } = walk(app, 'tanstack-router');
    await start(1);
    await page.getByLabel('Email').fill('new@example.com');
    await advance(1);
    await app.reload();
    await app.press('Edit');
    await atStep(0);
    await expect(page.getByRole('status')).toHaveText('new@example.com (editor)');
  });
});
