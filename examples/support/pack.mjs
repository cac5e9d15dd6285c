import { cp, mkdtemp, rm, symlink } from 'node:fs/promises';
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

    await run(['npm', 'pack'], copy);
    await cp(
      join(copy, `stackway-${readJson('package.json').version}.tgz`),
      join(root, 'examples/stackway.tgz'),
    );
  } finally {
    await rm(copy, { recursive: true, force: true });
  }
}
