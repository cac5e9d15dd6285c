import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { root } from '../support/project.mjs';
import { Visitor } from './stories-visitor';
import { expect, test } from './support';

const read = (...path: string[]) => readFileSync(join(root, ...path), 'utf8');
const minified = () => transformSync(read('src/styles.css'), { loader: 'css', minify: true }).code;

/** The attributes and variables that a text names. */
function hooksIn(text: string) {
  const dashed = text.replace(
    /dataset\.(\w+)/g,
    (_, name: string) => `data-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
  );
  const hooks = new Set(dashed.match(/(?<![\w-])(data|--stack)(-[a-z]+)+/g));
  hooks.delete('data-testid');
  return [...hooks].sort();
}

test('the stylesheet has nothing that Lightning CSS rewrites to another meaning', () => {
  expect(minified()).not.toMatch(/light-dark\(|:dir\(/);
});

test('the styling page lists every attribute and variable, and no others', () => {
  const source = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(tsx?|css)$/.test(file))
    .map((file) => read('src', file));
  expect(hooksIn(read('docs/styling.md'))).toEqual(hooksIn(source.join('\n')));
});

test("screens follow the page's colour scheme, and never set one", async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/first-program');
  const screen = page.locator('[data-stack-screen]');
  await expect(screen).toHaveCSS('color-scheme', 'normal');
  await expect(screen).toHaveCSS('background-color', 'rgb(255, 255, 255)');

  await page.addStyleTag({ content: 'html { color-scheme: light dark }' });
  await expect(screen).toHaveCSS('color', 'rgb(255, 255, 255)');
  await expect(screen).not.toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('the back arrow follows the nearest writing direction', async ({ page }) => {
  await page.goto('/first-program');
  await page.getByRole('button', { name: 'Open' }).click();
  const back = page.getByRole('button', { name: 'Back' });

  await page.evaluate(() => (document.dir = 'rtl'));
  await expect(back).toHaveCSS('scale', '-1 1');
  await page.evaluate(() => (document.body.dir = 'ltr'));
  await expect(back).toHaveCSS('scale', '1');
});

test('the header hides no focused control, and focus on it scrolls nothing', async ({ page }) => {
  await page.setViewportSize({ width: 420, height: 600 });
  const visitor = new Visitor(page);
  await visitor.open('sleeping/sleeping/SleepingScreens');
  const scroller = page.locator('[data-stack-scroller]');
  const row = visitor.find('button', 'Archive');
  const header = (await page.locator('[data-stack-header]').boundingBox())!;

  await visitor.tabTo(visitor.find('button', 'Contracts'));
  const beneathHeader = (await row.boundingBox())!.y - header.y;
  await scroller.evaluate((element, top) => element.scrollBy({ top }), beneathHeader);
  await visitor.key('Shift+Tab');
  await expect(row).toBeFocused();
  expect((await row.boundingBox())!.y).toBeGreaterThanOrEqual(header.y + header.height - 1);

  await scroller.evaluate((element) => element.scrollTo({ top: 200 }));
  await visitor.find('button', 'Options').focus();
  await expect(scroller).toHaveJSProperty('scrollTop', 200);
});
