import { once } from 'node:events';
import { createServer } from 'node:http';
import { bundleApp, isApp } from './bundle-app.mjs';

const STRICT_CSP =
  "default-src 'self'; style-src 'self' 'nonce-sesame'; base-uri 'none'; object-src 'none'";
const PAGE_CSS = 'html, body, #root { height: 100%; margin: 0 }\n';

const page = (name) => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
    <title>${name}</title>
    <link rel="stylesheet" href="/.assets/${name}.css" />
    <script type="module" src="/.assets/${name}.js"></script>
  </head>
  <body><div id="root"></div></body>
</html>`;

/** Serves each app of a folder (tests/browser/apps) at `/<name>` and below, on a free loopback port. */
export async function startServer(folder) {
  const bundles = new Map();

  function bundle(name) {
    if (!bundles.has(name)) bundles.set(name, bundleApp(name, folder));
    return bundles.get(name);
  }

  async function answer({ pathname, searchParams }) {
    if (pathname === '/favicon.ico') return { status: 204 };

    const asset = /^\/\.assets\/(.+)\.(js|css)$/.exec(pathname);
    const name = asset?.[1] ?? pathname.split('/')[1];
    if (!isApp(name, folder)) return { status: 404, body: `No app at ${pathname}` };

    const { js, css } = await bundle(name);
    if (asset?.[2] === 'js') return { type: 'text/javascript', body: js };
    if (asset?.[2] === 'css') return { type: 'text/css', body: PAGE_CSS + css };
    const headers = searchParams.has('csp') ? { 'content-security-policy': STRICT_CSP } : {};
    return { type: 'text/html', body: page(name), headers };
  }

  const server = createServer(async (request, response) => {
    const reply = await answer(new URL(origin() + request.url)).catch((error) => {
      console.error(error.message);
      return { status: 500, body: error.message };
    });
    const { status = 200, type = 'text/plain', headers, body } = reply;
    response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, ...headers }).end(body);
  });
  const origin = () => `http://127.0.0.1:${server.address().port}`;

  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: origin(),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
