import { flows, walk } from './flows';
import { expect, test, urlOf } from './support';

for (const [example, { path, link, finish, field, screens }] of Object.entries(flows)) {
  test.describe(example, () => {
    test.use({ baseURL: urlOf(example) });

    test('Back and Forward go step by step, and on into the pages around', async ({
      app,
      page,
    }) => {
      const { start, atStep, atPageBefore, atPageAfter } = walk(app, example);
      await start(2);
      await expect(page).toHaveURL(path);
      await app.follow(link);
      await atPageAfter();

      const stops = [atPageBefore, ...screens.map((_, step) => () => atStep(step)), atPageAfter];
      for (const arrived of stops.toReversed().slice(1)) {
        await app.go(-1);
        await arrived();
      }
      for (const arrived of stops.slice(1)) {
        await app.go(1);
        await arrived();
      }
    });

    test('a jump lands on any step or page', async ({ app }) => {
      const { start, atStep, atPageBefore } = walk(app, example);
      await start(2);
      await app.go(-3);
      await atPageBefore();
      await app.go(3);
      await atStep(2);
      await app.go(-2);
      await atStep(0);
    });

    test('the Back button in the header takes its history entry with it', async ({ app }) => {
      const { start, atStep, atPageBefore } = walk(app, example);
      await start(2);
      await app.press('Back');
      await atStep(1);
      await app.go(-2);
      await atPageBefore();
    });

    test('reload keeps the step, what was typed and the way back', async ({ app, page }) => {
      const { start, advance, atStep, atPageBefore } = walk(app, example);
      await start(field.step);
      await page.getByLabel(field.label).fill('Quay 7');
      await advance(field.step, 2);
      await app.reload();
      await atStep(2);

      await app.go(field.step - 2);
      await atStep(field.step);
      await expect(page.getByLabel(field.label)).toHaveValue('Quay 7');
      await app.go(-field.step - 1);
      await atPageBefore();
    });

    test('a flow that ends and has the router navigate at once gets there', async ({
      app,
      page,
    }) => {
      await walk(app, example).start(2);
      await app.press(finish.button);
      await expect(page.locator('main > h1')).toHaveText(finish.heading);
      await expect(page).toHaveURL(finish.path);
      // Had the stack's own traversal arrived late, this would leave the flow's page.
      await app.go(-1);
      await expect(page.locator('main > h1')).toHaveText(flows[example].pages.own);
    });

    test('a flow on the first page of a visit has Back too', async ({ app }) => {
      const { pages, buttons } = flows[example];
      await app.open(path);
      await app.press(buttons[0]);
      await app.shows(pages.own, screens[1], 1);
      await app.go(-1);
      await app.shows(pages.own, screens[0], 0);
      await app.follow(pages.after);
      await app.shows(pages.after, undefined, 1);
    });
  });
}
