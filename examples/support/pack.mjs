import { cp, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildInputs, readJson, root } from '../../tests/support/project.mjs';
import { run } from './processes.mjs';

/** Packs a copy of the working tree as examples/stackway.tgz, and leaves dist/ alone. */
export async function pack() {
  const copy = await mkdtemp(join(tmpdir(), 'stackway-examples-'));
  try {
    for (const path of buildInputs) {
      await cp(join(root, path), join(copy, path), { recursive: true });
    }
    await symlink(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');

    // Types are most of the build's time, and the examples are JavaScript.
    const manifest = readJson('package.json');
    manifest.scripts.prepare += ' --no-dts';
    await writeFile(join(copy, 'package.json'), JSON.stringify(manifest));

    await run(['npm', 'pack'], copy);
    await cp(join(copy, `stackway-${manifest.version}.tgz`), join(root, 'examples/stackway.tgz'));
  } finally {
    await rm(copy, { recursive: true, force: true });
  }
}
