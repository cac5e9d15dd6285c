import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useEffect, useState } from 'react';
import { StackTabs, useScreenEffect, useTabs } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { allowRenderError } from '../react/support';
import { at, names, Page, press, pressTab, run, selected, showShop, shown } from './support';
import { signInGuard, stackError, tabs } from './support';

function Bar({ order = undefined }) {
  const { ids, listProps, tabProps } = useTabs();
  return (
    <nav {...listProps}>
      {(order ?? ids).map((id) => (
        <p key={id}>
          <span {...tabProps(id)}>{id}</span>
        </p>
      ))}
    </nav>
  );
}

describe("an app's own list", () => {
  test('takes the place of the built-in one, with its roles and presses', async () => {
    await showShop({ tabs: { list: <Bar /> } });
    expect(screen.getByRole('tablist', { name: 'Sections' }).localName).toBe('nav');
    await pressTab('saved');
    expect(screen.getByRole('tabpanel', { name: 'saved' })).toHaveTextContent('list');
    await run(() => at.list.push('item', { id: 1 }));
    await pressTab('saved');
    expect(names(at.list)).toBe('list');
  });

  test('has its keys, in the order in which it is drawn', async () => {
    await showShop({ tabs: { list: <Bar order={['account', 'shop']} /> } });
    await userEvent.tab();
    await userEvent.keyboard('{ArrowRight}');
    expect([selected(), document.activeElement.textContent]).toEqual(['account', 'account']);
    await userEvent.keyboard('{End}');
    await run(() => at.catalog.push('product', { id: 1 }));
    screen.getByRole('tab', { name: 'shop' }).focus();
    await userEvent.keyboard('{Enter}');
    expect(shown()).toEqual(['catalog']);
  });

  test('may be nothing, and a screen can then select', async () => {
    let handle;
    function Catalog() {
      handle = useTabs();
      return <button onClick={() => handle.select('saved')}>Go</button>;
    }
    const shop = { ...tabs.shop, screens: { catalog: Catalog } };
    await showShop({ tabs: { list: null, tabs: { ...tabs, shop } } });
    await press('Go');
    expect([handle.ids, handle.selected]).toEqual([['shop', 'saved', 'account'], 'saved']);
    expect([screen.queryByRole('tablist'), screen.getByRole('tabpanel').ariaLabel]).toEqual([
      null,
      'Saved',
    ]);
    expect(() => handle.select('nope')).toThrow(stackError('unknown-stack', /"nope".*shop, saved/));
  });
});

test.each([
  [<Bar key="bar" />, /useTabs is outside any tabs/],
  [<StackTabs key="tabs" tabs={tabs} backBehavior="first" />, /Unknown backBehavior "first"/],
])('a mistake says what is wrong (%#)', (element, message) => {
  allowRenderError(message);
  const seen = vi.spyOn(console, 'error');
  try {
    render(element);
  } catch (error) {
    seen(error);
  }
  expect(seen.mock.calls.flat().join()).toMatch(message);
});

test('an emptied tab asks for its `initial` when it is selected', async () => {
  await showShop();
  await pressTab('Saved');
  await pressTab('Shop');
  await run(() => at.list.reset([]));
  await pressTab('Saved');
  expect(shown()).toEqual(['list']);
});

test('a tab whose guard refuses stays unselected', async () => {
  const saved = { ...tabs.saved, beforeNavigate: () => false };
  await showShop({ tabs: { tabs: { ...tabs, saved } } });
  await pressTab('Saved');
  expect(selected()).toBe('Shop');
});

describe("whenHidden: 'freeze'", () => {
  const log = [];
  let setCount;
  function Profile() {
    const [count, set] = useState(0);
    setCount = set;
    log.push(`render ${count}`);
    useScreenEffect(() => () => log.push('off top'), []);
    useEffect(() => () => log.push('unmount'), []);
    return <Page count={count} />;
  }
  async function hideAccount() {
    const account = { ...tabs.account, screens: { profile: Profile } };
    const setup = { whenHidden: 'freeze', tabs: { ...tabs, account } };
    const app = await showShop({ guard: signInGuard, user: 'ada', tabs: setup });
    await pressTab('Account');
    log.length = 0;
    await pressTab('Shop');
    return app;
  }

  test('cleans up screen effects, stops renders, and keeps state', async () => {
    await hideAccount();
    expect(log.filter((line) => !line.startsWith('render'))).toEqual(['off top']);
    await run(() => setCount(1));
    expect(document.body.textContent).toContain('profile 0');
    await pressTab('Account');
    expect(shown()).toEqual(['profile 1']);
  });

  test('still unmounts what sign-out removes', async () => {
    const app = await hideAccount();
    await run(() => (app.setUser(undefined), app.root.revalidate()));
    expect([log.at(-1), document.body.textContent.includes('profile')]).toEqual(['unmount', false]);
  });
});
