import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import * as peers from '../support/peers';

const { framerMotion, React, ReactDOM, ReactDOMServer, Select, Toast, testingLibrary } = peers;

test('React, its DOM renderer and its server renderer are version 18', () => {
  for (const { version } of [React, ReactDOM, ReactDOMServer]) expect(version).toMatch(/^18\./);
});

test('framer-motion is version 11', async () => {
  const { version } = createRequire(import.meta.url)('framer-motion/package.json');
  expect(version).toMatch(/^11\./);
  expect(framerMotion.usePresence).toBe((await import('framer-motion')).usePresence);
});

// Hooks from a second copy of React would throw here.
test('Testing Library, framer-motion and Radix share that React', () => {
  const { getByRole } = testingLibrary.render(
    <framerMotion.AnimatePresence>
      <Toast.Provider>
        <Select.Root>
          <Select.Trigger />
        </Select.Root>
      </Toast.Provider>
    </framerMotion.AnimatePresence>,
  );
  expect(getByRole('combobox')).toBeInTheDocument();
});
