import { act, fireEvent, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, useEffect } from 'react';
import { defineScreen, StackModal, StackOutlet, useStack } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { at, call, layers, panels, peek, screens, show, stackError, Step } from './support';

const withModal = (props) => ({
  children: (
    <>
      <StackOutlet />
      <StackModal {...props} />
    </>
  ),
});
const topBackdrop = () => [...document.querySelectorAll('[data-stack-backdrop]')].at(-1);

describe('a variant', () => {
  test('opens a layer, and what is pushed next is a step in it', async () => {
    await show().push('edit', 'step', 'date', 'plain', ['step', {}, { modal: 'dialog' }]);
    expect(layers()).toEqual(['drawer: edit step', 'sheet: date plain', 'dialog: step']);
    expect(screen.getAllByRole('dialog')).toEqual(panels().slice(-1));
    expect(panels()[1].style.height).toBe('50%');
  });

  test("gives way to a call's `true`", async () => {
    await show().push('edit', ['date', {}, { modal: true }]);
    expect(layers()).toEqual(['drawer: edit date']);
  });

  test('on a provider makes every screen a step, and is the look of the first layer only', async () => {
    const { push } = show({ initial: [], modal: { variant: 'sheet', closeOnEscape: false } });
    await push('home', 'step', ['step', { n: 1 }, { modal: {} }]);
    expect(layers()).toEqual(['sheet: home step', 'dialog: step']);
    await userEvent.keyboard('{Escape}{Escape}');
    expect(layers()).toEqual(['sheet: home step']);
  });

  test('in `initial` and `reset` makes the same layers', async () => {
    const { stack } = show({ initial: ['home', 'edit', 'step', 'confirm'] });
    expect(layers()).toEqual(['drawer: edit step', 'dialog: confirm']);
    await call(() => stack.reset(['home', 'plain', 'date']));
    expect(layers()).toEqual(['dialog: plain', 'sheet: date']);
    const [home, , date] = stack.getState().entries;
    await call(() => stack.reset([home, 'confirm', 'edit', date]));
    expect(layers().sort()).toEqual(['dialog: confirm', 'drawer: edit', 'sheet: date']);
  });

  test("`'adaptive'` follows the window's width, and remounts nothing", async () => {
    await show().push('options');
    const field = within(panels()[0]).getByLabelText('Draft');
    for (const [width, variant] of [
      [639, 'sheet'],
      [640, 'dialog'],
    ]) {
      vi.stubGlobal('innerWidth', width);
      fireEvent(window, new Event('resize'));
      expect(layers()).toEqual([`${variant}: options`]);
      expect(field).toBeInTheDocument();
    }
  });
});

test('a header offers Back from the second step of its own layer', async () => {
  const { push } = show();
  await push('edit', 'step', 'date');
  expect(screen.queryByRole('button', { name: 'Back' })).toBeNull();
  await push('plain');
  await userEvent.click(screen.getByRole('button', { name: 'Back' }));
  expect(layers()).toEqual(['drawer: edit step', 'sheet: date']);
});

test.each([
  ['Escape', () => userEvent.keyboard('{Escape}')],
  ['the backdrop', () => userEvent.click(topBackdrop())],
  ['Close', () => userEvent.click(screen.getByRole('button', { name: 'Close' }))],
])('%s takes the top layer, and focus goes back to where it was', async (_, leave) => {
  const { push } = show();
  await push('edit');
  Object.assign(screen.getByRole('textbox'), { value: 'kept' }).focus();
  await push('date', 'step');
  await leave();
  expect(layers()).toEqual(['drawer: edit']);
  expect(screen.getByRole('textbox')).toHaveValue('kept');
  expect(screen.getByRole('textbox')).toHaveFocus();
});

describe('dismiss', () => {
  test.each([
    ['the stack', ({ stack }) => stack, {}, ['pending', 'pending', 7]],
    ['a page', () => at.home, {}, ['pending', 'pending', 7]],
    ['a later step of a lower layer', () => at.step, {}, ['pending', 7, undefined]],
    ['the first layer', () => at.edit, {}, [7, undefined, undefined]],
    ['the top, with `all`', () => at.confirm, { all: true }, [7, undefined, undefined]],
  ])(
    'from %s answers the opener of the lowest layer that it takes',
    async (_, from, options, results) => {
      const app = show();
      const [edit, date, , confirm] = await app.push('edit', 'date', 'step', 'confirm');
      await call(() => from(app).dismiss({ result: 7, ...options }));
      expect(await Promise.all([edit, date, confirm].map(({ result }) => peek(result)))).toEqual(
        results,
      );
      expect(layers()).toHaveLength(results.indexOf(7));
    },
  );

  test('from a screen that has left does nothing', async () => {
    await show().push('edit', 'date');
    const { dismiss } = at.date;
    await call(dismiss);
    expect(await (await call(dismiss)).finished).toBe(false);
    expect(layers()).toEqual(['drawer: edit']);
  });

  test('from a screen that was replaced closes the layer of what took its place', async () => {
    await show().push('edit', 'date');
    const { replace, dismiss } = at.date;
    await call(() => replace('step'));
    await call(dismiss);
    expect(layers()).toEqual(['drawer: edit']);
  });

  test("answers a lower layer's question alone, where that is a step in an upper one", async () => {
    const { stack, push } = show();
    const guard = () => stack.push('plain').result.then(Boolean);
    const [, date] = await push(['edit', { guard }], 'date');
    await call(() => stack.dismiss({ all: true }));
    await userEvent.keyboard('{Escape}');
    expect(layers()).toEqual(['drawer: edit', 'sheet: date']);
    await call(() => stack.dismiss({ all: true }));
    await call(() => at.plain.dismiss({ result: true }));
    expect([layers(), await peek(date.result)]).toEqual([[], undefined]);
  });

  test("asks a guard, whose question is a layer that leaves the draft's in view", async () => {
    const { stack, push } = show();
    await push(['edit', { guard: () => stack.push('confirm').result.then(Boolean) }]);
    await userEvent.keyboard('{Escape}');
    expect(layers()).toEqual(['drawer: edit', 'dialog: confirm']);
    expect(panels()[0].querySelector('[data-hidden]')).toBeNull();
    await userEvent.keyboard('{Escape}');
    expect(layers()).toEqual(['drawer: edit']);
    await userEvent.keyboard('{Escape}');
    await call(() => at.confirm.dismiss({ result: true }));
    expect(layers()).toEqual([]);
  });
});

test.each([
  ['step', undefined, ['drawer: edit', 'sheet: step']],
  ['confirm', undefined, ['drawer: edit', 'dialog: confirm']],
  ['step', { modal: false }, ['drawer: edit step']],
])("replacing a layer's first step with %s, %o gives %o", async (name, options, expected) => {
  const { stack, push } = show();
  await push('edit', 'date');
  await call(() => stack.replace(name, {}, options));
  expect(layers()).toEqual(expected);
});

test('a layer keeps its look and its draft when its first step, or the layer beneath, is removed', async () => {
  const { stack, push } = show();
  const [edit, date] = await push('edit', 'date', 'step');
  await userEvent.type(screen.getByRole('textbox'), 'kept');
  await call(() => stack.remove(date.id));
  await call(() => stack.remove(edit.id));
  expect(layers()).toEqual(['sheet: step']);
  expect(screen.getByRole('textbox')).toHaveValue('kept');
});

describe('<StackModal>', () => {
  test('gives every layer its defaults, and only the first its children, name and ref', async () => {
    const ref = createRef();
    const children = [<p key="p">Chrome</p>, <StackOutlet key="outlet" modal />];
    const props = { className: 'mine', id: 'one', 'aria-label': 'Mine', closeOnEscape: false };
    const { push } = show(withModal({ ...props, variant: 'sheet', ref, children }));
    await push(
      'plain',
      ['step', {}, { modal: {} }],
      ['home', {}, { modal: { closeOnEscape: true } }],
    );
    await userEvent.keyboard('{Escape}{Escape}');
    expect(layers()).toEqual(['sheet: plain', 'sheet: step']);
    const describe = (panel) => [
      panel.className,
      panel.id,
      panel.getAttribute('aria-label'),
      !!panel.querySelector('p'),
    ];
    expect(panels().map(describe)).toEqual([
      ['mine', 'one', 'Mine', true],
      ['mine', '', 'step', false],
    ]);
    expect(ref.current).toBe(panels()[0]);
  });

  test('has its ref in the render that opens it, and when one first layer follows another', async () => {
    const ref = createRef();
    const seen = [];
    function Modal() {
      const { current } = useStack();
      useEffect(() => void seen.push(ref.current?.dataset.variant), [current]);
      return <StackModal ref={ref} onClosed={() => seen.push('closed')} />;
    }
    const { stack, push } = show({ initial: [], children: <Modal /> });
    await push('edit');
    await call(() => stack.replace('confirm'));
    expect(seen.filter(Boolean)).toEqual(['drawer', 'dialog']);
    expect(ref.current).toBe(panels()[0]);
  });

  test('tells of its layers as of one dialog', async () => {
    const told = [];
    const events = ['onOpening', 'onOpened', 'onClosed'].map((name) => [
      name,
      () => told.push(name),
    ]);
    const { stack, push } = show(withModal(Object.fromEntries(events)));
    await push('edit', 'date');
    await call(stack.dismiss);
    expect(told).toEqual(['onOpening', 'onOpened']);
    await call(stack.dismiss);
    expect(told).toEqual(['onOpening', 'onOpened', 'onClosed']);
  });
});

describe.each(['development', 'production'])('in %s a bad `modal`', (mode) => {
  test.each(
    [
      'popup',
      '',
      1,
      [[]],
      [['sheet']],
      { variant: 'popup' },
      { varient: 'sheet' },
      { snapPoints: [50] },
      { snapPoints: 0.5 },
      { transition: 'wobble' },
      { closeOnEscape: 'no' },
    ].map((each) => (Array.isArray(each) ? each : [each])),
  )('of %j throws at the call, and changes nothing', async (modal) => {
    vi.stubEnv('NODE_ENV', mode);
    const { stack, push } = show({ screens: { ...screens, bad: defineScreen(Step, { modal }) } });
    await push('edit');
    const before = stack.getState();
    const error = stackError('invalid-option', /Bad modal .*Use true/);
    expect(() => stack.push('step', {}, { modal })).toThrow(error);
    expect(() => stack.replace('bad')).toThrow(error);
    expect(() => stack.reset(['home', 'bad'])).toThrow(error);
    await act(async () => {});
    expect(stack.getState()).toBe(before);
  });
});
