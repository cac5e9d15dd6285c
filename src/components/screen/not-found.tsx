import { useContext } from 'react';
import { NotFound, optionOf, type Instance } from '../../core/internal';
import { ConfigContext } from '../../react/contexts';
import { Notice } from './error-view';
import { draw } from './view';

function NotFoundView({ instance }: { instance: Instance }) {
  const config = useContext(ConfigContext);
  const builtIn = <Notice kind="not-found" text={config.labels?.notFound ?? 'Not found.'} />;
  return draw(optionOf(config, instance, 'notFoundFallback') ?? builtIn, {});
}

/** From a `load` or a render: shows `notFoundFallback` in the screen's place. It throws. */
export function notFound(): never {
  const error = new NotFound('Stackway: `notFound()` was called.');
  throw Object.assign(error, { name: 'NotFound', view: NotFoundView });
}
