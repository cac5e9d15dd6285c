import { perObject, type Params } from '../../core/internal';
import { hasSecret, lastSecretInput } from '../../document/secrets';
import { textOf } from './serialize';

/**
 * The names of the params that hold a secret, at any depth. Params are judged once, so that a later
 * secret which happens to equal one changes nothing.
 */
export const secretParams = /* @__PURE__ */ perObject((params: Params) =>
  Object.keys(params).filter((key) => lastSecretInput() && hasSecret(textOf(params[key]) ?? '')),
);
