import { cp, mkdtemp, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { buildInputs, readJson, root } from '../../support/project.mjs';
import { run } from './run';

declare module 'vitest' {
  interface ProvidedContext {
    /** A temporary folder, the copy of the project in it, and the tarball packed from the copy. */
    packed: { scratch: string; source: string; tarball: string };
  }
}

/** Packs a copy of the working tree once, for all package tests, and leaves dist/ alone. */
export default async function pack(project: TestProject) {
  const scratch = await mkdtemp(join(tmpdir(), 'stackway-package-'));
  const removeScratch = () => rm(scratch, { recursive: true, force: true });
  const source = join(scratch, 'source');
  try {
    for (const path of buildInputs) {
      await cp(join(root, path), join(source, path), { recursive: true });
    }
    await symlink(join(root, 'node_modules'), join(source, 'node_modules'), 'junction');
    await run(source, 'npm', 'pack', '--pack-destination', scratch);
  } catch (error) {
    await removeScratch();
    throw error;
  }
  const tarball = join(scratch, `stackway-${readJson('package.json').version}.tgz`);
  project.provide('packed', { scratch, source, tarball });
  return removeScratch;
}
