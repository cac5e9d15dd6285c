import { fail, warnOnce } from '../errors';
import { pick, type Params } from '../state/entry';
import { findScreen } from './config';
import { checkSpec } from './destination';
import { PARSED, type EntrySpec } from './entry-spec';
import type { ScreenConfig } from './options';
import { parseWith } from './standard-schema';

/** Each costs one more run of the schema. */
const MAX_DOUBTFUL = 50;

/** Whether a URL may pass this to a screen, and is not just a tracker's addition. */
function isPassable(value: unknown, key: string): boolean {
  // React copies props by assignment, which would make such an object their prototype.
  if (key === '__proto__') return typeof value !== 'object';
  return !/^(children|dangerouslySetInnerHTML|key|ref|utm_.*|(fb|g|ms)clk?id)$/.test(key);
}

/**
 * As `checkSpec`, for a link. Of the rest of its `query`, only those that the screen's schema lists
 * get in. A Standard Schema does not say which those are, so they are the ones that it reads and uses.
 */
export function checkUnlisted(
  config: ScreenConfig,
  name: string,
  listed: Params,
  query: Params,
): EntrySpec {
  const unlisted = pick(query, isPassable);
  const validate = findScreen(config, name).validate!;
  const given = { ...listed, ...unlisted };
  const refused = new Set(Object.keys(unlisted));
  const watched = new Proxy(given, {
    get(target, key: string) {
      refused.delete(key);
      return target[key];
    },
  });
  const output = parseWith(validate, watched, name) as Params;
  const kept = () => Object.fromEntries(Object.entries(given).filter(([key]) => !refused.has(key)));

  // A key that was read but not given back was transformed, or only passed over, as by a spread or a union.
  const doubtful = Object.keys(unlisted).filter(
    (key) => !refused.has(key) && !(key in Object(output)),
  );
  if (doubtful.length > MAX_DOUBTFUL) fail('invalid-params', `"${name}" has too many params.`);
  for (const key of doubtful) {
    refused.add(key);
    if (!givesAlike(() => parseWith(validate, kept(), name), output)) refused.delete(key);
  }
  if (process.env.NODE_ENV !== 'production' && refused.size) {
    const keys = [...refused].join(', ').slice(0, 200);
    warnOnce(
      `A link gave "${name}" params that its \`validate\` does not list (${keys}). They were left out.`,
    );
  }

  const params = kept();
  // Some schemas answer with their input. What any other puts under a refused key is its own.
  const parsed = output === watched ? params : { ...params, ...output };
  return checkSpec(config, { name, params, [PARSED]: parsed });
}

function givesAlike(parse: () => unknown, output: unknown): boolean {
  try {
    return JSON.stringify(parse()) === JSON.stringify(output);
  } catch {
    return false;
  }
}
