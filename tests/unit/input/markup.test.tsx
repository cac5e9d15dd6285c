import { screen } from '@testing-library/react';
import { StackLink } from 'stackway';
import { browserHistory } from 'stackway/history';
import { expect, onTestFinished, test, vi } from 'vitest';
import { after, connected, fakeBrowser, pass, shown } from '../history/fake-browser';
import { show } from '../react/support';

test('an element with the id "navigation" is not taken for the Navigation API', async () => {
  const browser = fakeBrowser({ hasNavigation: false });
  vi.stubGlobal('navigation', document.createElement('nav'));
  const { stack } = connected();
  await pass();
  await after(() => stack.push('search'));
  await after(browser.back);
  expect([shown(stack), browser.trail]).toEqual(['inbox', '[/] /search']);
});

test.each([
  ['path', '/b'],
  ['hash', '/#/b'],
])('under a <base> of another origin, %s mode keeps to this one', async (mode, url) => {
  const browser = fakeBrowser();
  const base = Object.assign(document.createElement('base'), { href: 'https://cdn.example/v2/' });
  document.head.append(base);
  onTestFinished(() => base.remove());
  const children = <StackLink to="b">Next</StackLink>;
  await after(() => show({ plugins: [browserHistory({ mode })], children }));
  expect(screen.getByRole('link').href).toBe(location.origin + url);
  await after(() => screen.getByRole('link').click());
  expect(browser.url).toBe(url);
});
