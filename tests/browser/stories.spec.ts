import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/project.mjs';
import { flows, thereAndBack } from './stories-flows';
import { Visitor } from './stories-visitor';
import { expect, test } from './support';

const SUFFIX = '.stories.tsx';
const folder = join(root, 'stories');

/** Every story, as `<file>/<export>`. */
const stories = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith(SUFFIX))
  .flatMap((file) => {
    const path = file.slice(0, -SUFFIX.length).replaceAll('\\', '/');
    const exports = readFileSync(join(folder, file), 'utf8').matchAll(/^export const (\w+)/gm);
    return [...exports].map(([, name]) => `${path}/${name}`);
  });

test.use({ viewport: { width: 900, height: 860 } });

test('every flow belongs to a story', () => {
  expect(stories).toEqual(expect.arrayContaining(Object.keys(flows)));
});

for (const story of stories) {
  test(`${story} works by keyboard and passes axe`, async ({ page, allowConsole }) => {
    test.slow();
    const visitor = new Visitor(page);
    await visitor.open(story);
    await visitor.audit();
    await (flows[story] ?? thereAndBack)(visitor, allowConsole);
    await visitor.audit();
  });
}

for (const variant of ['sheet', 'drawer']) {
  test(`the invitation as a ${variant} passes axe, and Escape closes it`, async ({ page }) => {
    const visitor = new Visitor(page);
    await visitor.open(`invite/invite/InviteMembers?variant="${variant}"`);
    await visitor.press('Invite members');
    await expect(visitor.find('dialog')).toHaveAttribute('data-variant', variant);
    await visitor.audit();
    await visitor.key('Escape');
    await expect(visitor.find('button', 'Invite members')).toBeFocused();
  });
}

test('the mail story goes back by a mouse drag, from the right in right-to-left', async ({
  page,
}) => {
  const visitor = new Visitor(page);
  await visitor.open('mail/mail/Mail?direction=rtl');
  await visitor.press(/Onboarding/);
  await expect(page.locator('[data-stack-screen=thread]')).toHaveAttribute('data-status', 'active');

  const { x, y, width, height } = (await page.locator('.phone').boundingBox())!;
  await page.mouse.move(x + width - 10, y + height - 60);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + height - 60, { steps: 5 });
  await page.mouse.up();
  await visitor.sees('Inbox');
});
