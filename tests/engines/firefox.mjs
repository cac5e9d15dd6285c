import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensure, eventually, freePort, launch } from './process.mjs';

/** Firefox, over WebDriver BiDi. */
export async function startFirefox() {
  ensure('firefox-esr', 'firefox-esr');
  const port = await freePort();
  const profile = await mkdtemp(join(tmpdir(), 'stackway-firefox-'));
  const args = ['--headless', '--profile', profile, '--remote-debugging-port', String(port)];
  const stop = launch('firefox-esr', args);

  const socket = await eventually(
    () =>
      new Promise((resolve, reject) => {
        const attempt = new WebSocket(`ws://127.0.0.1:${port}/session`);
        attempt.onopen = () => resolve(attempt);
        attempt.onerror = () => reject(new Error('Firefox does not answer.'));
      }),
  );
  const waiting = [];
  socket.onmessage = ({ data }) => {
    const reply = JSON.parse(data);
    waiting[reply.id]?.(reply);
  };
  async function send(method, params) {
    const reply = await new Promise((resolve) => {
      socket.send(JSON.stringify({ id: waiting.push(resolve) - 1, method, params }));
    });
    if (reply.error) throw new Error(`${method}: ${reply.message}`);
    return reply.result;
  }

  const { capabilities } = await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });

  return {
    name: `Firefox ${capabilities.browserVersion}`,
    goto: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    reload: () => send('browsingContext.reload', { context, wait: 'complete' }),
    print: async () =>
      Buffer.from((await send('browsingContext.print', { context })).data, 'base64'),
    perform: (source) => send('input.performActions', { context, actions: [source] }),
    async evaluate(expression) {
      const { result, exceptionDetails } = await send('script.evaluate', {
        expression,
        target: { context },
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return result.value;
    },
    async close() {
      socket.close();
      await stop();
      await rm(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
