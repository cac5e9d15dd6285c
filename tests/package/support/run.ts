import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { root } from '../../support/project.mjs';

// The npm that started the tests exports its project's location, which a child npm must not use.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package_|config_local_prefix)/.test(name)),
);

/** Runs a program and answers with what it printed. A failure throws, with all of its output. */
export async function run(cwd: string, program: string, ...args: string[]) {
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (code !== 0) throw new Error(`${[program, ...args].join(' ')} failed:\n${stdout}${stderr}`);
  return stdout.trim();
}

/** The path of one of the project's own command-line tools. */
export const tool = (name: string) => join(root, 'node_modules/.bin', name);
