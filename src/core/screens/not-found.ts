/** What `notFound()` throws. It brings its own view, so an app that never calls it ships none. */
export class NotFound extends Error {
  override name = 'NotFound';

  constructor(readonly view: unknown) {
    super('Stackway: `notFound()` was called.');
  }
}
