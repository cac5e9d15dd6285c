import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { createConsumer, peers } from './support/consumer';
import { renderFirstProgram } from './support/render-first-program';
import { run } from './support/run';

test('installed from a git URL, the package builds itself and runs', async () => {
  const { source } = inject('packed');
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  await run(source, 'git', 'init');
  await run(source, 'git', 'add', '--', '.', ':!node_modules');
  await run(source, 'git', ...author, 'commit', '--no-gpg-sign', '--message', 'Add the source');

  const app = await createConsumer(`git+${pathToFileURL(source)}`, ...peers);

  expect(await renderFirstProgram(app, 'esm')).toContain('data-stack-screen="inbox"');
});
