import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const HOST = '127.0.0.1';
const START_TIMEOUT_MS = 60_000;
const POLL_MS = 100;

const running = new Set();

/** Starts a command. What it prints is kept back, and shown only if it fails. */
function start([command, ...args], cwd, env) {
  const child = spawn(command === 'node' ? process.execPath : command, args, {
    cwd,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    // On Windows npm is a batch file.
    shell: command === 'npm' && process.platform === 'win32',
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  running.add(child);
  child.on('exit', () => running.delete(child));
  const failure = () => new Error(`\`${command} ${args.join(' ')}\` failed in ${cwd}:\n${output}`);
  return { child, failure };
}

export async function run(command, cwd, env) {
  const { child, failure } = start(command, cwd, env);
  const [code] = await once(child, 'close');
  if (code !== 0) throw failure();
}

/** Starts a server on a free port, and gives its URL once it answers. */
export async function serve(commandFor, cwd) {
  const port = await freePort();
  const url = `http://${HOST}:${port}`;
  const { child, failure } = start(commandFor(HOST, `${port}`), cwd);
  const signal = AbortSignal.timeout(START_TIMEOUT_MS);
  while (running.has(child) && !signal.aborted) {
    if (await fetch(url, { method: 'HEAD', signal }).catch(() => false)) return url;
    await sleep(POLL_MS);
  }
  throw failure();
}

export function stopAll() {
  for (const child of running) child.kill();
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
