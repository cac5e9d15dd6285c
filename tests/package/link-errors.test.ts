import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, inject, test } from 'vitest';
import { errorsIn } from './support/compile';

const app = `
  import { StackLink } from 'stackway';
  declare module 'stackway' {
    interface Register {
      screens: { home: () => null; cart: () => null };
      stacks: { shop: { product: (props: { id: number }) => null } };
    }
  }`;

// Each case has the text that the editor underlines, and the first line of what it says.
test.each([
  ['to="prodcut" params={{ id: 1 }}', 'to', /Did you mean '"product"'/],
  ['to="product"', 'StackLink', /^Property 'params' is missing/],
  ['to="product" params={{ id: "1" }}', 'id', /'string' is not assignable to type 'number'/],
  ['to="product" params={{ idd: 1 }}', 'idd', /'idd' does not exist/],
  ['to="cart" action="jump"', 'action', /"jump"/],
])('the error for <StackLink %s> names the wrong prop', async (props, underlined, message) => {
  const file = join(inject('packed').source, `link-${underlined}.tsx`);
  const code = `${app}\nexport const link = <StackLink ${props} />;`;
  await writeFile(file, code);
  const errors = errorsIn(file).map(({ start, length, messageText }) => [
    code.slice(start, start! + length!),
    ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0],
  ]);
  expect(errors).toEqual([[underlined, expect.stringMatching(message)]]);
});
