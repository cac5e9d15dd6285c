import { check, playwright, selfCounting, summarise, vitest } from './steps.mjs';

summarise([
  await selfCounting('test'),
  await selfCounting('test:all'),
  await vitest('test:react18'),
  await playwright('test:kits'),
  await check('lint'),
  await check('typecheck'),
  await check('typecheck:stories'),
  await check('format:check'),
  await check('build'),
  await check('build:storybook'),
  await check('size'),
  await selfCounting('test:examples'),
]);
