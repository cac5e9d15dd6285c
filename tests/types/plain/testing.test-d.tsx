import type { Decorator } from '@storybook/react-vite';
import { render } from '@testing-library/react';
import { renderScreen, settled, withStack } from 'stackway/testing';
import { expectTypeOf, test } from 'vitest';
import { Home, Message, screens } from './screens';

test('renderScreen checks the name and the params', () => {
  renderScreen(Home);
  renderScreen(Message, { params: { id: 7 }, initial: 'anything' }).unmount();
  renderScreen('message', { screens, params: { id: 7 }, initial: 'home' });
  // @ts-expect-error -- params are missing
  renderScreen(Message);
  // @ts-expect-error -- a wrong type
  renderScreen('message', { screens, params: { id: '7' } });
  // @ts-expect-error -- no such screen
  renderScreen('nope', { screens });
});

test('renderScreen gives a typed stack and result, and all that `render` gave', () => {
  const { stack, result, getByText } = renderScreen('pickDate', { screens, render });
  expectTypeOf(result).toEqualTypeOf<Promise<Date | undefined>>();
  expectTypeOf(getByText('text')).toEqualTypeOf<HTMLElement>();
  void settled(stack);
  // @ts-expect-error -- no such screen
  stack.push('nope');
});

test('withStack is a Storybook decorator', () => {
  expectTypeOf(withStack({ screens, initial: 'home' })).toExtend<Decorator>();
});
