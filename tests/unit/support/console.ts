import { format } from 'node:util';
import { ConsoleLedger } from '../../support/console-ledger';

let ledger = new ConsoleLedger();

/** The current test must write at least one error or warning that matches. */
export const expectConsole = (pattern: RegExp) => ledger.expect(pattern);

/** The current test may write errors or warnings that match, as only one React version does. */
export const allowConsole = (pattern: RegExp) => ledger.allow(pattern);

export function recordConsole() {
  console.error = console.warn = (...parts: unknown[]) => ledger.record(format(...parts));
}

export function verifyConsole() {
  const finished = ledger;
  ledger = new ConsoleLedger();
  finished.verify();
}
