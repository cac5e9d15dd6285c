import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { hydrateRoot } from 'react-dom/client';
import { StackLink, StackModal, StackProvider, StackSplit, StackTabs } from 'stackway';
import { useScreenData, useScreenEffect } from 'stackway';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { allowRenderError, backOf, drawn, names, page, panes, probes, run } from './support';
import { serve, showSplit, Split, stackError } from './support';

describe('what is in view', () => {
  test.each([
    [['list'], 'list:list placeholder', 'list'],
    [['list', 'a'], 'list:list a:detail', 'a'],
    [['home', 'list', 'a', 'b'], 'list:list b:detail', 'b'],
    [['list', 'a', 'other'], 'other:list placeholder', 'other'],
    [['list', 'other', 'a'], 'other:list a:detail', 'a'],
    [['home', 'a'], 'a:full', 'a'],
    [['list', 'a', 'photo'], 'photo:full', 'photo'],
    [['list', 'photo', 'a'], 'list:list a:detail', 'a'],
    [['list', 'a', 'ask'], 'list:list a:detail', 'a'],
  ])('%j', async (initial, wide, narrow) => {
    const { stack, setWide } = showSplit({ initial });
    const { entries } = stack.getState();
    expect(panes()).toBe(wide);
    await setWide(false);
    expect(panes()).toBe(narrow);
    expect(stack.getState().entries).toBe(entries);
  });

  test('a call can say which pane a page is for', async () => {
    const { stack } = showSplit();
    await run(() => stack.push('a', {}, { pane: 'full' }));
    expect(panes()).toBe('a:full');
  });

  test('both panes are active, and a dialog covers both', async () => {
    const { stack } = showSplit({ initial: ['list', 'a'] });
    expect(drawn()).toBe('list:active a:active');
    expect(probes.list.status).toBe('active');
    await run(() => stack.push('ask'));
    expect(drawn()).toBe('list:covered a:covered ask:active');
  });

  test.each([{ maxMounted: 1 }, { whenCovered: 'unmount' }, { whenCovered: 'freeze' }])(
    'a list in view is awake under %j',
    async (props) => {
      showSplit({ initial: ['list', 'a', 'b'], ...props });
      await run();
      fireEvent.change(screen.getByRole('textbox', { name: 'list' }), { target: { value: 'x' } });
      expect(screen.getByRole('textbox', { name: 'list' })).toHaveValue('x');
    },
  );

  test('crossing the width remounts nothing', async () => {
    const { setWide } = showSplit({ initial: ['list', 'a'] });
    const fields = [...document.querySelectorAll('input')];
    await setWide(false);
    await setWide(true);
    expect(fields.map((field) => field.isConnected)).toEqual([true, true]);
  });

  test('a stack whose split has gone is as any other', async () => {
    const screens = { list: page({ pane: 'list' }), a: page() };
    let stack;
    const plugins = [{ connect: (connected) => void (stack = connected) }];
    const app = (children) => (
      <StackProvider {...{ screens, plugins }} initial={['list', 'a']}>
        {children}
      </StackProvider>
    );
    const { rerender } = render(app(<StackSplit minWidth={0} />));
    const { push } = probes.list.stack;
    rerender(app(null));
    await run(() => push('a', { id: 2 }));
    expect(names(stack)).toBe('list a a');
  });
});

test("the list's screen effect runs for as long as it takes input", async () => {
  const log = [];
  function Effect() {
    useScreenEffect(() => (log.push('on'), () => void log.push('off')), []);
  }
  const screens = { list: page({ pane: 'list' }, <Effect />) };
  const { stack, setWide } = showSplit({ screens });
  const after = async (work) => ((log.length = 0), await run(work), log.join());

  expect(log.at(-1)).toBe('on');
  expect(await after(() => stack.push('a'))).toBe('');
  expect(await after(() => stack.push('ask'))).toBe('off');
  expect(await after(() => stack.pop())).toBe('on');
  expect(await after(() => stack.push('photo'))).toBe('off');
  expect(await after(() => stack.pop())).toBe('on');
  log.length = 0;
  await setWide(false);
  expect(log).toEqual(['off']);
});

test('a list beneath a deep link loads only once there is room for it', async () => {
  const load = vi.fn(() => 'Rows');
  const Rows = () => useScreenData();
  const screens = { list: page({ pane: 'list', load }, <Rows />) };
  const { setWide } = showSplit({ screens, initial: ['list', 'a'], isWide: false });
  expect(load).not.toHaveBeenCalled();
  await setWide(true);
  expect(screen.getByText('Rows')).toBeVisible();
  expect(load).toHaveBeenCalledOnce();
});

test.each(['keep', 'freeze'])(
  'in a tab under %s, it returns with both panes',
  async (whenHidden) => {
    const screens = { list: page({ pane: 'list' }), a: page(), b: page() };
    const children = <StackSplit minWidth={0} />;
    const tabs = {
      mail: { label: 'Mail', screens, initial: ['list', 'a'], children },
      more: { label: 'More', screens: { more: page() }, initial: 'more' },
    };
    render(<StackTabs tabs={tabs} whenHidden={whenHidden} />);
    for (const name of ['More', 'Mail']) {
      await run(() => fireEvent.click(screen.getByRole('tab', { name })));
    }
    await run(() => probes.list.stack.push('b'));
    expect(drawn()).toContain('list:active b:active');
  },
);

test('the first page beside the list has Back only in one pane', async () => {
  const { stack, setWide } = showSplit({ initial: ['home', 'list', 'a'] });
  expect([backOf('list'), backOf('a')].map(Boolean)).toEqual([true, false]);
  await run(() => stack.push('b'));
  expect([backOf('a'), backOf('b')].map(Boolean)).toEqual([false, true]);
  await setWide(false);
  expect(backOf('a')).not.toBeNull();
});

describe('aria-current', () => {
  const links = (
    <>
      <StackLink to="a" params={{ id: 1 }}>
        one
      </StackLink>
      <StackLink to="a" params={{ id: 2 }}>
        two
      </StackLink>
      <StackLink to="list">all</StackLink>
    </>
  );
  const current = () =>
    [...document.querySelectorAll('[aria-current=page]')].map((link) => link.textContent).join();

  test('is on the links to what is in view', async () => {
    const { stack, setWide } = showSplit({ children: links });
    expect(current()).toBe('all');
    await run(() => stack.push('a', { id: 2 }));
    expect(current()).toBe('two,all');
    await run(() => probes.a.setParams({ id: 1 }));
    expect(current()).toBe('one,all');
    await run(() => stack.push('ask'));
    expect(current()).toBe('one,all');
    await setWide(false);
    expect(current()).toBe('one');
    await run(() => stack.reset(['list', 'b']));
    expect(current()).toBe('');
  });

  test('follows the selected tab, and gives way to one of your own', async () => {
    const tabs = {
      mail: { label: 'Mail', screens: { inbox: page() }, initial: 'inbox' },
      people: { label: 'People', screens: { contacts: page() }, initial: 'contacts' },
    };
    const children = (
      <>
        <StackLink to="inbox">inbox</StackLink>
        <StackLink to="contacts">contacts</StackLink>
        <StackLink to="home" aria-current="false" />
      </>
    );
    showSplit({ screens: { home: <StackTabs tabs={tabs} /> }, initial: 'home', children });
    await run();
    expect(current()).toBe('inbox');
    await run(() => fireEvent.click(screen.getByRole('tab', { name: 'People' })));
    expect(current()).toBe('contacts');
  });

  test("is in a server's HTML", () => {
    const initial = ['list', { name: 'a', params: { id: 1 } }];
    expect(serve(<Split initial={initial}>{links}</Split>)).toMatch(
      /aria-current="page"[^>]*>one</,
    );
  });
});

test.each([
  [true, 'list:active a:active', false],
  [false, 'list:covered a:active', true],
])(
  "a server's HTML has both panes, and hydrates in place (wide: %s)",
  async (isWide, end, hasBack) => {
    const app = <Split initial={['list', 'a']} isWide={isWide} />;
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = serve(app);
    const fields = [...container.querySelectorAll('input')];
    expect(panes()).toBe('list:list a:detail');
    expect(container.querySelector('[inert]')).toBeNull();

    const onRecoverableError = vi.fn();
    const root = await run(() => hydrateRoot(container, app, { onRecoverableError }));
    onTestFinished(() => run(() => (root.unmount(), container.remove())));
    await waitFor(() => expect(container.querySelector('style')).toBeNull());
    expect(drawn()).toBe(end);
    expect(!!backOf('a')).toBe(hasBack);
    expect(fields.map((field) => field.isConnected)).toEqual([true, true]);
    expect(onRecoverableError).not.toHaveBeenCalled();
  },
);

test("`nonce` goes to the style in a server's HTML", () => {
  const app = (
    <StackProvider screens={{ list: page({ pane: 'list' }) }} initial="list">
      <StackSplit nonce="abc" />
    </StackProvider>
  );
  expect(serve(app).match(/<\w+[^>]* nonce="abc"/g)).toEqual(['<style nonce="abc"']);
});

describe('mistakes', () => {
  test.each([
    [{ minWidth: '720px' }, /Bad minWidth 720px/],
    [{ minWidth: NaN }, /Bad minWidth NaN/],
    [{ listWidth: -1 }, /Bad listWidth -1/],
    [{ listWidth: '300' }, /Bad listWidth 300/],
    [{ listWidth: '1px}</style><b>' }, /Bad listWidth/],
  ])('%j', (props, message) => {
    allowRenderError(message);
    const app = (
      <StackProvider>
        <StackSplit {...props} />
      </StackProvider>
    );
    expect(() => render(app)).toThrow(stackError('invalid-option', message));
  });

  test('an unknown pane', () => {
    const { stack } = showSplit();
    expect(() => stack.push('a', {}, { pane: 'left' })).toThrow(
      stackError('invalid-option', /Unknown pane "left"/),
    );
  });

  test("a split as a dialog's outlet", () => {
    allowRenderError(/In a dialog/);
    const app = (
      <StackProvider screens={{ a: page() }} initial="a" modal>
        <StackModal>
          <StackSplit />
        </StackModal>
      </StackProvider>
    );
    expect(() => render(app)).toThrow(stackError('invalid-option', /In a dialog/));
  });
});
