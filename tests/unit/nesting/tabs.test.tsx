import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { StackTabs, useScreenEffect } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { allowConsole, expectConsole } from '../support/console';
import { names, peek, press, pressTab, probes, renderHost, run } from './support';
import { selected, shown, tabs, Tabs } from './support';

test('a tab mounts on its first visit, and keeps its stack and state', async () => {
  render(<Tabs />);
  await run(() => probes.inbox.stack.push('message'));
  await press('message count 0');
  expect(probes.contacts).toBeUndefined();

  await pressTab('People');
  expect(shown()).toEqual(['contacts']);
  await pressTab('Mail');
  expect(screen.getByRole('button', { name: 'message count 1' })).toBeVisible();
});

test("'unmount' drops a hidden tab, and settles its results", async () => {
  render(<Tabs whenHidden="unmount" />);
  const move = await run(() => probes.inbox.stack.push('message'));
  await pressTab('People');
  expect(screen.queryByText('inbox')).toBeNull();
  expect(await peek(move.result)).toBeUndefined();
  await pressTab('Mail');
  expect(shown()).toEqual(['inbox']);
});

test('pressing the selected tab pops it to its root, and leaves the others be', async () => {
  render(<Tabs initial="people" />);
  await run(() => probes.contacts.stack.push('person'));
  await pressTab('Mail');
  await run(() => probes.inbox.stack.push('message', { n: 1 }));
  await run(() => probes.message.stack.push('message', { n: 2 }));
  await pressTab('Mail');
  expect(shown()).toEqual(['inbox']);
  expect(names(probes.contacts.stack)).toEqual(['contacts', 'person']);
});

test('onChange hears of each change of tab once, whatever its cause', async () => {
  const onChange = vi.fn();
  render(<Tabs onChange={onChange} />);
  await pressTab('People');
  await pressTab('People');
  await run(() => probes.contacts.open('mail', 'message'));
  expect(onChange.mock.calls).toEqual([['people'], ['mail']]);
});

test('a screen effect runs only while its tab shows', async () => {
  let running = 0;
  function Poller() {
    useScreenEffect(() => {
      running++;
      return () => void running--;
    }, []);
    return null;
  }
  render(<Tabs tabs={{ ...tabs, mail: { ...tabs.mail, screens: { inbox: Poller } } }} />);
  expect(running).toBe(1);
  await pressTab('People');
  expect(running).toBe(0);
  await pressTab('Mail');
  expect(running).toBe(1);
});

test('a change of tab renders no screen again', async () => {
  const Inbox = vi.fn(() => null);
  render(<Tabs tabs={{ ...tabs, mail: { ...tabs.mail, screens: { inbox: Inbox } } }} />);
  Inbox.mockClear();
  await pressTab('People');
  await pressTab('Mail');
  expect(Inbox).not.toHaveBeenCalled();
});

test('DOM props and the ref go to the root, and the name to the list', () => {
  const ref = createRef();
  render(
    <StackTabs
      aria-label="Sections"
      tabs={tabs}
      ref={ref}
      className="bar"
      style={{ height: 300 }}
      placement="top"
    />,
  );
  expect(ref.current).toHaveClass('bar');
  expect(ref.current).toHaveStyle({ height: '300px' });
  expect(ref.current).toHaveAttribute('data-stack-tabs', 'top');
  expect(ref.current).toContainElement(screen.getByRole('tablist', { name: 'Sections' }));
});

test('initial is read once', async () => {
  const { setHost } = renderHost(<Tabs initial="people" />);
  await setHost(<Tabs initial="mail" />);
  expect(selected()).toBe('People');
});

test.each(['initial', 'pressed'])('the %s tab gives way to the first when removed', async (how) => {
  const initial = how === 'initial' ? 'people' : undefined;
  const { setHost } = renderHost(<Tabs initial={initial} />);
  await pressTab('People');
  await setHost(<Tabs initial={initial} tabs={{ mail: tabs.mail }} />);
  expect(shown()).toEqual(['inbox']);
  await setHost(<Tabs initial={initial} />);
  expect(selected()).toBe('Mail');
});

test('tabs with a new key start afresh', async () => {
  const { setHost } = renderHost(<Tabs key="a" />);
  await run(() => probes.inbox.stack.push('message'));
  await pressTab('People');
  await setHost(<Tabs key="b" />);
  expect(shown()).toEqual(['inbox']);
  await pressTab('People');
  expect(shown()).toEqual(['contacts']);
});

test('tabs that are taken away are out of reach', async () => {
  const { setHost } = renderHost(<Tabs />);
  await setHost(<p />);
  expect(() => probes.start.open('people', 'person')).toThrow('No stack "people" is in reach');
});

test.each(['freeze', 'unmount'])("every tab outlives whenCovered: '%s'", async (whenCovered) => {
  const { outer } = renderHost(<Tabs />, { whenCovered });
  await run(() => probes.inbox.stack.push('message'));
  await pressTab('People');
  await run(() => probes.contacts.stack.push('person'));
  await run(() => outer.push('cover'));
  await run(() => outer.pop());
  expect(shown()).toEqual(['person']);
  await pressTab('Mail');
  expect(shown()).toEqual(['message']);
});

test('a tab can hold tabs of its own', async () => {
  const more = { label: 'More', screens: { inner: <Tabs /> }, initial: 'inner' };
  const { outer } = renderHost(
    <StackTabs tabs={{ more, other: { ...tabs.mail, label: 'Other' } }} />,
  );
  await pressTab('Other');
  await run(() => outer.push('cover'));
  await run(() => probes.cover.open('people', 'person'));
  expect(shown()).toEqual(['person']);
});

describe('a mistake names its cause and the fix', () => {
  const both = (
    <>
      <Tabs />
      <Tabs />
    </>
  );
  test.each([
    ['an unknown initial tab', <Tabs initial="nope" />, /Unknown tab "nope".*one of: mail, people/],
    ['no tabs', <Tabs tabs={{}} />, /has no tabs\. Add one/],
    ['two sets in one screen', both, /"host" holds two <StackTabs>\. Wrap one/],
  ])('%s', (_, content, message) => {
    allowConsole(/The above error|Two stacks/);
    expectConsole(message);
    renderHost(content);
    expect(screen.getByText('Something went wrong.')).toBeVisible();
  });
});
