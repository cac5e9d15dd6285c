export type StackErrorCode =
  | 'unknown-screen'
  | 'unknown-transition'
  | 'unknown-stack'
  | 'invalid-params'
  | 'invalid-option'
  | 'invalid-route'
  | 'no-provider'
  | 'no-screen'
  | 'stack-full';

/** A programmer's mistake. The stack is left as it was, and the next call works. */
export class StackError extends Error {
  override name = 'StackError';
  declare readonly code: StackErrorCode;

  constructor(code: StackErrorCode, message: string) {
    super(`Stackway: ${message}`);
    this.code = code;
  }
}

/** In code that every app ships, put `fix` behind a `process.env.NODE_ENV` check, to keep it small. */
export function fail(code: StackErrorCode, cause: string, fix?: string | false): never {
  throw new StackError(code, fix ? `${cause} ${fix}` : cause);
}

/** Hands an error from the app's own code to its reporting (`window.onerror`), and carries on. */
export function report(error: unknown): void {
  // On Deno and Bun, `reportError` ends the process.
  const isFatal = 'Deno' in globalThis || 'Bun' in globalThis;
  ((!isFatal && globalThis.reportError) || console.error)(error);
}

const warned = new Set<string>();

/** Call it behind a `process.env.NODE_ENV` check, so that the text stays out of production. */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`Stackway: ${message}`);
}
