import { render, screen } from '@testing-library/react';
import { createStack, StackOutlet, StackProvider, useStack, useStackParams } from 'stackway';
import { describe, expect, test } from 'vitest';
import { expectConsole } from '../support/console';
import { names, pages, peek, probes, renderHost, run, shown, Wizard } from './support';

test('a nested stack moves by itself, and reaches the outer stack and its params', async () => {
  let outer;
  function Step() {
    outer = useStack('outer');
    return <h1>{useStackParams('project').id}</h1>;
  }
  const project = <Wizard screens={{ ...pages('one'), two: Step }} />;
  render(
    <StackProvider
      id="outer"
      screens={{ project }}
      initial={{ name: 'project', params: { id: 7 } }}
    >
      <StackOutlet />
    </StackProvider>,
  );
  await run(() => probes.one.stack.push('two'));
  expect(shown()).toEqual(['7']);
  expect(names(outer)).toEqual(['project']);
});

describe.each([
  ['kept', {}],
  ['frozen', { whenCovered: 'freeze' }],
  ['unmounted', { whenCovered: 'unmount' }],
  ['frozen, and then unmounted', { whenCovered: 'freeze', maxMounted: 2 }],
])('a nested stack whose screen is %s', (_, options) => {
  async function coverWizard() {
    const { outer } = renderHost(<Wizard />, options);
    const move = await run(() => probes.one.stack.push('two'));
    await run(() => outer.push('cover', { n: 1 }));
    await run(() => outer.push('cover', { n: 2 }));
    return { outer, move };
  }

  test('comes back as it was, and still gives its result', async () => {
    const { outer, move } = await coverWizard();
    await run(() => outer.popTo('host'));
    expect(shown()).toEqual(['two']);
    await run(() => probes.two.close('done'));
    expect(await move.result).toBe('done');
    expect(shown()).toEqual(['one']);
  });

  test('settles its results when the screen leaves unseen', async () => {
    const { outer, move } = await coverWizard();
    expect(await peek(move.result)).toBe('pending');
    await run(() => outer.popToRoot());
    expect(await peek(move.result)).toBeUndefined();
  });
});

test('a second entry of the same screen has a nested stack of its own', async () => {
  const { outer } = renderHost(<Wizard />, { whenCovered: 'unmount' });
  await run(() => probes.one.stack.push('two'));
  await run(() => outer.push('host', { n: 2 }));
  expect(shown()).toEqual(['one']);
  await run(() => outer.pop());
  expect(shown()).toEqual(['two']);
});

test("replacing the screen settles its nested stack's results", async () => {
  const { outer } = renderHost(<Wizard />);
  const move = await run(() => probes.one.stack.push('two'));
  await run(() => outer.replace('cover'));
  expect(await peek(move.result)).toBeUndefined();
});

test('unmounting the app settles the results of a stack that is asleep', async () => {
  const { unmount } = render(
    <StackProvider screens={{ ...pages('start'), host: <Wizard /> }} initial="start" maxMounted={1}>
      <StackOutlet />
    </StackProvider>,
  );
  const outer = probes.start.stack;
  await run(() => outer.push('host'));
  const move = await run(() => probes.one.stack.push('two'));
  await run(() => outer.push('start'));
  expect(screen.queryByText('two')).toBeNull();
  await run(unmount);
  expect(await peek(move.result)).toBeUndefined();
});

describe.each(['on top', 'covered'])('in a screen that is %s', (place) => {
  async function change(...contents) {
    const { outer, setHost } = renderHost(<Wizard key="a" />);
    const move = await run(() => probes.one.stack.push('two'));
    if (place === 'covered') await run(() => outer.push('cover'));
    for (const content of contents) await setHost(content);
    await run(() => outer.popTo('host'));
    return move;
  }

  test('a provider with a new key starts afresh, and can be reached', async () => {
    const move = await change(<Wizard key="b" />);
    expect(shown()).toEqual(['one']);
    expect(await peek(move.result)).toBeUndefined();
    await run(() => probes.start.open('wizard', 'two'));
    expect(shown()).toEqual(['two']);
  });

  test('a provider that is taken away and put back starts afresh', async () => {
    const move = await change(<p />, <Wizard key="a" />);
    expect(shown()).toEqual(['one']);
    expect(await peek(move.result)).toBeUndefined();
  });
});

test("the app's own stack is out of reach once its provider is gone, but lives on", async () => {
  const stack = createStack({ screens: pages('one', 'two'), initial: 'one' });
  const { setHost } = renderHost(<Wizard stack={stack} />);
  const move = await run(() => probes.start.open('wizard', 'two'));
  await setHost(<p />);
  expect(() => probes.start.open('wizard', 'one')).toThrow('No stack "wizard" is in reach');
  expect(names(stack)).toEqual(['one', 'two']);
  expect(await peek(move.result)).toBe('pending');
});

test('two stacks with one id in a screen get a warning', () => {
  expectConsole(/Two stacks in "host" have the id "wizard"/);
  renderHost(
    <>
      <Wizard />
      <Wizard />
    </>,
  );
  expect(shown()).toEqual(['one', 'one']);
});
