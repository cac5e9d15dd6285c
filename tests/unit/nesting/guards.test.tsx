import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { names, press, pressTab, probes, renderHost, run } from './support';
import { selected, shown, Tabs, Wizard } from './support';

const confirmIn = (stack) => async () =>
  (await stack.push('confirm', {}, { modal: true }).result) === true;

test.each([['wizard'], [undefined]])('a guard in a stack with id %s holds its host', async (id) => {
  const guard = vi.fn(() => false);
  const { outer } = renderHost(<Wizard id={id} />);
  await run(() => probes.one.stack.push('two', { guard }));
  await run(() => outer.pop());
  expect(shown()).toEqual(['two']);
  guard.mockReturnValue(true);
  await run(() => outer.pop());
  expect(shown()).toEqual(['start']);
  expect(guard).toHaveBeenCalledTimes(2);
});

test('guards are asked from the top down, nested ones in their place', async () => {
  const asked = [];
  const guardOf = (name) => () => asked.push(name) > 0;
  const { outer } = renderHost(
    <Wizard initial={{ name: 'one', params: { guard: guardOf('one') } }} />,
  );
  await run(() => probes.one.stack.push('two', { guard: guardOf('two') }));
  await run(() => outer.push('cover', { guard: guardOf('cover') }));
  await run(() => outer.popToRoot());
  expect(asked).toEqual(['cover', 'two', 'one']);
});

test.each(['freeze', 'unmount'])(
  "a nested guard outlives whenCovered: '%s'",
  async (whenCovered) => {
    const { outer } = renderHost(<Wizard />, { whenCovered });
    await run(() => probes.one.stack.push('two', { guard: () => false }));
    await run(() => outer.push('cover'));
    await run(() => outer.popToRoot());
    expect(names(outer)).toEqual(['start', 'host', 'cover']);
  },
);

test("a nested guard's dialog shows over the page that covers its screen", async () => {
  const { outer } = renderHost(<Wizard />);
  const { stack } = probes.one;
  await run(() => stack.push('two', { guard: confirmIn(stack) }));
  await run(() => outer.push('cover'));
  await run(() => outer.popToRoot());
  expect(screen.getByRole('dialog', { name: 'confirm' })).toBeVisible();
  await run(() => probes.confirm.close(true));
  expect(shown()).toEqual(['start']);
});

test('a change of tab asks no guard, but pressing the selected tab does', async () => {
  const guard = vi.fn(() => false);
  render(<Tabs />);
  await run(() => probes.inbox.stack.push('message', { guard }));
  await pressTab('People');
  await pressTab('Mail');
  expect(guard).not.toHaveBeenCalled();
  await pressTab('Mail');
  expect(guard).toHaveBeenCalledOnce();
  expect(shown()).toEqual(['message']);
});

test('a hidden tab comes forward to ask its question', async () => {
  const { outer } = renderHost(<Tabs initial="people" />);
  const { stack } = probes.contacts;
  await run(() => stack.push('person', { guard: confirmIn(stack) }));
  await pressTab('Mail');

  await run(() => outer.pop());
  expect(screen.getByRole('dialog', { name: 'confirm' })).toBeVisible();
  await run(() => probes.confirm.close(false));
  expect(shown()).toEqual(['person']);

  await run(() => outer.pop());
  await run(() => probes.confirm.close(true));
  expect(shown()).toEqual(['start']);
});

test('a hidden tab whose guard allows at once stays hidden', async () => {
  const guard = vi.fn(() => true);
  const { outer } = renderHost(<Tabs />, {
    initial: [{ name: 'start', params: { guard: () => false } }, 'host'],
  });
  await run(() => probes.inbox.stack.push('message', { guard }));
  await pressTab('People');
  await run(() => outer.reset([]));
  expect(guard).toHaveBeenCalledOnce();
  expect(selected()).toBe('People');
});

test("'unmount' keeps a hidden tab that has a guard", async () => {
  render(<Tabs whenHidden="unmount" />);
  await run(() => probes.inbox.stack.push('message', { guard: () => false }));
  await press('message count 0');
  await pressTab('People');
  await pressTab('Mail');
  expect(screen.getByRole('button', { name: 'message count 1' })).toBeVisible();
});
