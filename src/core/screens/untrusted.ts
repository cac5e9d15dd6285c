import { warnOnce } from '../errors';
import type { Params } from '../state/entry';
import { findScreen } from './config';
import { checkSpec } from './destination';
import { PARSED, type EntrySpec } from './entry-spec';
import type { ScreenConfig } from './options';
import { parseWith } from './standard-schema';

/**
 * As `checkSpec`, for params that anyone may have written: only those that the screen's schema lists
 * get in. A Standard Schema does not say which those are, so they are the ones that it reads.
 */
export function checkUntrusted(config: ScreenConfig, name: string, given: Params): EntrySpec {
  const { validate } = findScreen(config, name);
  if (!validate) return checkSpec(config, { name, params: given });

  const unread = new Set(Object.keys(given));
  const watched = new Proxy(given, {
    get(target, key: string) {
      unread.delete(key);
      return target[key];
    },
  });
  const output = parseWith(validate, watched, name) as Params;
  const refused = new Set(unread);
  if (process.env.NODE_ENV !== 'production' && refused.size) {
    const keys = [...refused].join(', ').slice(0, 200);
    warnOnce(
      `A link gave "${name}" params that its \`validate\` does not list (${keys}). They were left out.`,
    );
  }

  const params = Object.fromEntries(Object.entries(given).filter(([key]) => !refused.has(key)));
  // Some schemas answer with their input. What any other puts under a refused key is its own.
  const parsed = output === watched ? params : { ...params, ...output };
  return checkSpec(config, { name, params, [PARSED]: parsed });
}
