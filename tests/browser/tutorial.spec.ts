import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { root } from '../support/project.mjs';
import { stepsOf } from '../support/tutorial';
import { expect, test, traverse } from './support';
import { bundleCode } from './support/bundle-app.mjs';

/** Answers every address with the tutorial's last step, as Vite's server would. */
async function serveTutorial(page: Page) {
  const tutorial = readFileSync(join(root, 'docs/tutorial.md'), 'utf8');
  const program = stepsOf(tutorial).at(-1);
  const ownCss = /```css\n(.*?)```/s.exec(tutorial)[1];
  const { js, css } = await bundleCode(`${program}
    import { mount } from '../support/mount';
    mount(<App />);`);
  const html = `<!doctype html>
    <meta charset="utf-8" />
    <style>${ownCss} ${css}</style>
    <script type="module" src="/main.js"></script>
    <div id="root"></div>`;
  await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.route('/main.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: js }),
  );
}

test("the tutorial's app works through reload, Forward and sign-out @smoke", async ({ page }) => {
  const inUse = page.locator(':not([inert], [inert] *)');
  const click = (name: string, role: 'button' | 'link' | 'tab' = 'button') =>
    page.getByRole(role, { name, exact: true }).and(inUse).click();
  const comment = page.getByLabel('Comment').and(inUse);
  async function shows(heading: string, address: string) {
    await expect(page.getByRole('heading').and(inUse)).toHaveText([heading]);
    await expect(page).toHaveURL(address);
  }
  /** The browser leaves a closed dialog's entry a moment after the stack has. */
  const hasGoneBack = () => page.waitForFunction(() => navigation.canGoForward);
  await serveTutorial(page);

  await test.step('a link to a private screen leads through the sign-in form', async () => {
    await page.goto('/account');
    await shows('Sign in', '/sign-in?next=%2Faccount');
    await click('Continue');
    await shows('Profile', '/account');
  });

  await test.step('a comment survives a reload, and Back followed by Forward', async () => {
    await click('Notes', 'tab');
    await click('Note 7', 'link');
    await comment.pressSequentially('Buy tea');
    await page.reload();
    await expect(comment).toHaveValue('Buy tea');
    await traverse(page, -1);
    await shows('Notes', '/');
    await traverse(page, 1);
    await shows('Note 7', '/notes/7');
    await expect(comment).toHaveValue('Buy tea');
  });

  await test.step('a reload closes the dialog, and Forward does not reopen it once answered', async () => {
    await click('Star');
    await shows('Star it?', '/notes/7');
    await page.reload();
    await shows('Note 7', '/notes/7');
    await hasGoneBack();
    await click('Star');
    await click('Yes');
    await expect(page.getByRole('button', { name: 'Starred' })).toBeVisible();
    await hasGoneBack();
    await traverse(page, 1);
    await hasGoneBack();
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });

  await test.step('after a sign-out, neither Back nor a reload brings the comment back', async () => {
    await click('Account', 'tab');
    await click('Sign out');
    await shows('Sign in', '/sign-in?next=%2Faccount');
    await traverse(page, -1);
    await shows('Note 7', '/notes/7');
    await expect(comment).toHaveValue('');
    await page.reload();
    await shows('Note 7', '/notes/7');
    await expect(comment).toHaveValue('');
    await expect(page.getByRole('button', { name: 'Star', exact: true })).toBeVisible();
  });
});
