import { addSecret, hasSecret, lastSecretInput } from '../../document/secrets';
import { partsOf, withParts } from './parts';

/**
 * A new `useScreenState` value as it may be stored: with `''` for each secret, or the value itself if
 * it has none. A string is secret if it changes to what a secret field has held, or changes at all
 * during such a field's `input` event. It then stays secret until it next changes.
 */
export function redact(value: unknown, before: unknown, redactedBefore: unknown): unknown {
  const input = lastSecretInput();
  if (!input) return value;
  const typed = input.event.deref()?.eventPhase ? input.text : undefined;
  const done = new Map<unknown, unknown>();

  function visit(now: unknown, old: unknown, oldRedacted: unknown): unknown {
    if (Object.is(now, old)) return oldRedacted;
    if (typeof now === 'string') {
      // A code that is typed into six boxes may be passed on in one piece.
      if (typed && now.includes(typed)) addSecret(now);
      return typed !== undefined || hasSecret(JSON.stringify(now)) ? '' : now;
    }
    if (typeof now === 'number') return typed && now === Number(typed) ? 0 : now;

    if (done.has(now)) return done.get(now);
    const parts = partsOf(now);
    if (!parts) return now;
    // Where a value contains itself, that part is left out.
    done.set(now, undefined);
    const [olds, oldsRedacted] = [new Map(partsOf(old)), new Map(partsOf(oldRedacted))];
    const next = parts.map(([key, part]): [unknown, unknown] => [
      key,
      visit(part, olds.get(key), oldsRedacted.get(key)),
    ]);
    const isSame = next.every(([, part], at) => Object.is(part, parts[at]![1]));
    done.set(now, isSame ? now : withParts(now, next));
    return done.get(now);
  }
  return visit(value, before, redactedBefore);
}
