export class NotFound extends Error {
  override name = 'NotFound';
}

/** From a `load` or a render: shows `notFoundFallback` in the screen's place. It throws. */
export function notFound(): never {
  throw new NotFound('Stackway: `notFound()` was called.');
}
