import { cp, mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inject } from 'vitest';
import { readJson, root } from '../../support/project.mjs';
import { run } from './run';

/** The peers and their types, at the versions that the project is tested with. */
export const peers = [
  'react',
  'react-dom',
  'framer-motion',
  '@types/react',
  '@types/react-dom',
].map((name) => `${name}@${readJson('node_modules', name, 'package.json').version}`);

/** Makes an app outside the checkout from the fixtures, and runs `npm install` there. */
export async function createConsumer(...installArgs: string[]) {
  const folder = await mkdtemp(join(inject('packed').scratch, 'consumer-'));
  await cp(join(root, 'tests/package/fixtures'), folder, { recursive: true });
  await writeFile(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  const quickly = ['--prefer-offline', '--no-audit', '--no-fund'];
  await run(folder, 'npm', 'install', ...quickly, ...installArgs);
  return folder;
}
