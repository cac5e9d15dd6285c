// Packs the library, then installs, builds, serves and tests each example.
// With --install it stops after installing, so that an example can be run by hand.
// Names after that narrow it to those examples.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { playwright, summarise } from '../.ci/steps.mjs';
import { root } from '../tests/support/project.mjs';
import { pack } from './support/pack.mjs';
import { run, serve, stopAll } from './support/processes.mjs';

const vite = ['node', 'node_modules/vite/bin/vite.js'];
const next = ['node', 'node_modules/next/dist/bin/next'];

const withVite = {
  // React's development build, for StrictMode and its warnings.
  build: (folder) => run([...vite, 'build'], folder, { NODE_ENV: 'development' }),
  start: (host, port) => [...vite, 'preview', '--host', host, '--port', port, '--strictPort'],
};

const examples = {
  next: {
    build: (folder) => run([...next, 'build'], folder),
    start: (host, port) => [...next, 'start', '--hostname', host, '--port', port],
  },
  market: {
    ...withVite,
    async build(folder) {
      await run(['node', 'node_modules/typescript/bin/tsc'], folder);
      await withVite.build(folder);
    },
  },
  'react-router': withVite,
  'tanstack-router': withVite,
};

const named = Object.keys(examples).filter((name) => process.argv.includes(name));
const names = named.length ? named : Object.keys(examples);

const folderOf = (name) => join(root, 'examples', name);
const install = (folder) => run(['node', '.ci/install.mjs', folder], root);

/** Does a job for all the examples at once, and lets each finish before it reports a failure. */
async function forAll(job) {
  const outcomes = await Promise.allSettled(names.map(job));
  const failure = outcomes.find(({ status }) => status === 'rejected');
  if (failure) throw failure.reason;
}

async function installExamples() {
  await install('.');
  await pack();
  await forAll(async (name) => {
    // The tarball's version never changes, so npm would keep an older copy.
    await rm(join(folderOf(name), 'node_modules/stackway'), { recursive: true, force: true });
    await install(folderOf(name));
    console.log(`Installed ${name}`);
  });
}

async function testExamples() {
  await installExamples();
  await run(['node', '.ci/install-browser.mjs'], root);

  const urls = {};
  await forAll(async (name) => {
    await examples[name].build(folderOf(name));
    urls[name] = await serve(examples[name].start, folderOf(name));
    console.log(`Serving ${name} at ${urls[name]}`);
  });

  process.env.STACKWAY_EXAMPLE_URLS = JSON.stringify(urls);
  return playwright('test:examples:served');
}

function failedSetUp(error) {
  console.error(error.message);
  return { script: 'set-up', passed: 0, failed: 1 };
}

process.on('exit', stopAll);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

if (process.argv.includes('--install')) await installExamples();
else summarise([await testExamples().catch(failedSetUp).finally(stopAll)]);
