import type { Register } from 'stackway';
import { expectTypeOf, test } from 'vitest';

test('no screens are registered in this program', () => {
  expectTypeOf<keyof Register>().toBeNever();
});
