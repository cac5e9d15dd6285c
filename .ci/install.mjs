// Installs the locked dependencies of the project, or of the folder given, unless they are there.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { readJson, root } from '../tests/support/project.mjs';

const folder = resolve(root, process.argv[2] ?? '.');

function isInstalled([path, { version, optional }]) {
  if (path === '' || optional) return true;
  const manifest = resolve(folder, path, 'package.json');
  return existsSync(manifest) && readJson(manifest).version === version;
}

if (!Object.entries(readJson(folder, 'package-lock.json').packages).every(isInstalled)) {
  // Skipping scripts skips `prepare`: neither the tests nor the stories need a build.
  const command = 'npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund';
  process.exitCode = spawnSync(command, { cwd: folder, shell: true, stdio: 'inherit' }).status ?? 1;
}
