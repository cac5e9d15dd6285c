import { defineScreen, StackLink, StackModal, StackOutlet, StackProvider } from 'stackway';
import { useStack, useStackModal, type LayerOptions } from 'stackway';
import { expectTypeOf, test } from 'vitest';

const Edit = () => null;
const sheet: LayerOptions = { variant: 'sheet', snapPoints: [0.5, 1], closeOnBackdrop: false };
const screens = {
  edit: defineScreen(Edit, { modal: 'drawer' }),
  date: defineScreen(Edit, { modal: sheet }),
};

test('`modal` takes a variant or its options', () => {
  const { push, dismiss } = useStack<typeof screens>();
  push('edit', {}, { modal: 'adaptive' });
  dismiss({ all: true, result: 7 });
  // @ts-expect-error -- no such variant
  push('edit', {}, { modal: 'popup' });
  // @ts-expect-error -- no such option
  defineScreen(Edit, { modal: { size: 'large' } });

  <StackProvider screens={screens} modal="sheet">
    <StackModal variant="adaptive" />
    <StackOutlet modal layer={1} />
    <StackLink action="dismiss" options={{ all: true }} />
  </StackProvider>;
});

test('a shell gets a variant that it can draw, and a handler', () => {
  const { variant, title, dismiss } = useStackModal(1);
  expectTypeOf(variant).toEqualTypeOf<'dialog' | 'sheet' | 'drawer'>();
  expectTypeOf(title).toEqualTypeOf<string | undefined>();
  <button onClick={dismiss} />;
});
