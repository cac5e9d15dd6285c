import { render, screen } from '@testing-library/react';
import { defineScreen, lazyScreen, StackHeader, useScreen, useScreenData } from 'stackway';
import { renderScreen, withStack } from 'stackway/testing';
import { expect, test, vi } from 'vitest';

function Product() {
  return (
    <>
      <StackHeader />
      <p>{`${useScreen('product').name}: ${useScreenData('product')}`}</p>
    </>
  );
}

test('a component gets a name and its data, with no wait', () => {
  const { stack } = renderScreen(Product, { name: 'product', data: 'Lamp', render });
  expect(screen.getByText('product: Lamp')).toBeVisible();
  expect(stack.getState().entries[0].name).toBe('product');
});

test('data needs no name, and may be `undefined`', () => {
  const Bare = () => <p>{String(useScreenData())}</p>;
  const { stack } = renderScreen(Bare, { data: undefined, render });
  expect(screen.getByText('undefined')).toBeVisible();
  expect(stack.getState().entries[0].name).toBe('Bare');
});

test.each([
  ['its name', 'product', {}],
  ['its component', Product, {}],
  ['both', Product, { name: 'product' }],
])(
  'a screen of the map, by %s, keeps its options and is spared its `load`',
  (_, given, options) => {
    const load = vi.fn();
    const screens = { product: defineScreen(Product, { load, title: (_, data) => `A ${data}` }) };
    renderScreen(given, { ...options, screens, data: 'Lamp', render });
    expect(screen.getByRole('heading', { name: 'A Lamp' })).toBeVisible();
    expect(load).not.toHaveBeenCalled();
  },
);

test('so is a lazy one', async () => {
  const screens = { product: lazyScreen(async () => Product, { load: () => 'Real' }) };
  renderScreen('product', { screens, data: 'Lamp', render });
  expect(await screen.findByText('product: Lamp')).toBeVisible();
});

test('a story gets data too', () => {
  render(withStack({ name: 'product', data: 'Lamp' })(Product));
  expect(screen.getByText('product: Lamp')).toBeVisible();
});
