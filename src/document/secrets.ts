import { perObject } from '../core/internal';

// Text that the user types into a password, card or one-time-code field must stay in memory. This
// file remembers that text, so that it can be kept out of addresses and stored stacks.

const SECRET_FIELD = /cc-|one-time-code|password/i;
const MAX_SECRETS = 100;
/** A month, or one box of a code, is too likely to equal some other value. */
const MIN_LENGTH = 3;
/** Such a secret is also found inside longer text, or as a number. */
const DISTINCT = /.{8}|\d{6}/;

let secrets: string[] = [];
let lastInput: { event: WeakRef<Event>; text: string } | undefined;
/** What each secret field held last. A field stays secret when "Show password" changes its type. */
const heldBy = /* @__PURE__ */ perObject((): { text?: string } => ({}));

/** A card number is the same with and without its spaces. */
const compact = (text: string) => text.replace(/[\s-]/g, '');

function onInput(event: Event) {
  const field = event.composedPath()[0] as HTMLInputElement;
  const before = heldBy(field).text;
  const kind = field.type + field.getAttribute?.('autocomplete');
  if (before === undefined && !SECRET_FIELD.test(kind)) return;
  const text = compact(field.value);
  // The start of a password may be an ordinary word.
  secrets = secrets.filter((each) => each !== before || !text.startsWith(each));
  heldBy(field).text = text;
  lastInput = { event: new WeakRef(event), text };
  addSecret(text);
}

export function addSecret(text: string): void {
  if (text.length >= MIN_LENGTH) secrets = [compact(text), ...secrets].slice(0, MAX_SECRETS);
}

/** It may be called many times, since a listener that is already there is not added again. */
export function watchSecrets(): void {
  for (const type of ['input', 'change'])
    globalThis.document?.addEventListener(type, onInput, true);
}

export const lastSecretInput = () => lastInput;

/** Whether a value, given as JSON, has a secret in it. */
export function hasSecret(json: string): boolean {
  return secrets.some((secret) => {
    const quoted = JSON.stringify(secret);
    return compact(json).includes(DISTINCT.test(secret) ? quoted.slice(1, -1) : quoted);
  });
}
