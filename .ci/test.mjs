import { playwright, summarise, vitest } from './steps.mjs';

summarise([
  await vitest('test:unit'),
  await vitest('test:types'),
  await vitest('test:package'),
  await playwright('test:browser'),
]);
