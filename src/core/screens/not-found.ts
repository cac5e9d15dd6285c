/** What `notFound()` throws. It brings its own view, so an app that never calls it ships none. */
export class NotFound extends Error {
  declare view: unknown;
}
