// The quick checks. test-all.mjs has the tests that are left out here.
import { playwright, summarise, vitest } from './steps.mjs';

summarise([
  await vitest('test:unit'),
  await vitest('test:types'),
  await playwright('test:browser', '--grep @smoke'),
]);
