import { ensure, eventually, freePort, launch } from './process.mjs';

/** WebKitGTK, over WebDriver, on a virtual display. */
export async function startWebKit() {
  ensure('WebKitWebDriver', 'webkit2gtk-driver');
  ensure('xvfb-run', 'xvfb', 'xauth');
  const port = await freePort();
  const stop = launch('xvfb-run', ['--auto-servernum', 'WebKitWebDriver', `--port=${port}`]);

  async function send(path, body, method = 'POST') {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  await eventually(() => send('/status', undefined, 'GET'));
  const { sessionId, capabilities } = await send('/session', { capabilities: {} }).catch(
    async (error) => {
      await stop();
      throw error;
    },
  );
  const session = `/session/${sessionId}`;

  return {
    name: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => send(`${session}/url`, { url }),
    reload: () => send(`${session}/refresh`, {}),
    perform: (source) => send(`${session}/actions`, { actions: [source] }),
    evaluate: (expression) =>
      send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    close: () => send(session, undefined, 'DELETE').finally(stop),
  };
}
