import { createStack, createStackHooks, defineScreen, lazyScreen, notFound } from 'stackway';
import { StackLink, useScreen, useScreenData } from 'stackway';
import { expectTypeOf, test } from 'vitest';

interface Product {
  name: string;
}
declare function getProduct(id: number, signal: AbortSignal): Promise<Product | undefined>;

const View = (_: { id: number }) => null;

const screens = {
  product: defineScreen(View, {
    load: async ({ id }, { signal }) => (await getProduct(id, signal)) ?? notFound(),
    title: (_, data) => data?.name ?? 'Product',
  }).returns<boolean>(),
  lazy: lazyScreen(async () => View, { load: ({ id }) => [id] }),
  plain: View,
};
const hooks = createStackHooks<typeof screens>();

test('the data has the type that load gives', function useTest() {
  expectTypeOf(hooks.useScreenData('product')).toEqualTypeOf<Product>();
  expectTypeOf(hooks.useScreenData('lazy')).toEqualTypeOf<number[]>();
  expectTypeOf(hooks.useScreenData('plain')).toBeUnknown();
  expectTypeOf(useScreenData<Product>()).toEqualTypeOf<Product>();
  expectTypeOf(useScreen().loading).toBeBoolean();
  // @ts-expect-error -- no such screen
  hooks.useScreenData('nope');
});

test('load takes the params, and a title may come before the data', () => {
  // @ts-expect-error -- no such param
  defineScreen(View, { load: ({ slug }) => slug });
  // @ts-expect-error -- the data may be undefined
  defineScreen(View, { load: () => ({ name: '' }), title: (_, data) => data.name });
});

test('preload checks its params, and a call takes no load', () => {
  const stack = createStack({ screens });
  void stack.preload('product');
  void stack.preload('product', { id: 1 }, { render: true });
  void (<StackLink<typeof screens> to="product" params={{ id: 1 }} prerender />);
  stack.push('plain', { id: 1 }, { pendingMs: 100, deferRender: true, whenPopped: 'keep' });
  // @ts-expect-error -- a wrong type
  void stack.preload('product', { id: '1' });
  // @ts-expect-error -- only a screen has one
  stack.push('plain', { id: 1 }, { load() {} });
});
