import { test as base } from '@playwright/test';
import { ConsoleLedger } from '../../support/console-ledger';
import { Finger } from './finger';
import { startServer } from './server.mjs';

interface TestFixtures {
  consoleLedger: ConsoleLedger;
  /** The page must throw, or log an error or warning, that matches. */
  expectConsole: (pattern: RegExp) => void;
  /** The page may throw, or log errors or warnings, that match. */
  allowConsole: (pattern: RegExp) => void;
  finger: Finger;
}

export const test = base.extend<TestFixtures, { apps?: string; serverUrl: string }>({
  apps: [undefined, { scope: 'worker', option: true }],

  serverUrl: [
    async ({ apps }, provide) => {
      const server = await startServer(apps);
      await provide(server.url);
      server.close();
    },
    { scope: 'worker' },
  ],

  baseURL: ({ serverUrl }, provide) => provide(serverUrl),

  consoleLedger: [
    async ({ context }, provide) => {
      const ledger = new ConsoleLedger();
      context.on('weberror', (event) => ledger.record(event.error().stack || `${event.error()}`));
      context.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) ledger.record(message.text());
      });
      await provide(ledger);
      ledger.verify();
    },
    { auto: true },
  ],

  expectConsole: ({ consoleLedger }, provide) =>
    provide((pattern) => consoleLedger.expect(pattern)),

  allowConsole: ({ consoleLedger }, provide) => provide((pattern) => consoleLedger.allow(pattern)),

  finger: async ({ context, page }, provide) => {
    await provide(new Finger(await context.newCDPSession(page)));
  },
});
