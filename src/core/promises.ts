/** An answer that may take its time. One that doesn't is used in the same tick. */
export type Maybe<T> = T | Promise<T>;

export function isPromise<T>(value: Maybe<T>): value is Promise<T> {
  return typeof (value as Promise<T> | undefined)?.then === 'function';
}

export function andThen<T, U>(value: Maybe<T>, next: (value: T) => Maybe<U>): Maybe<U> {
  return isPromise(value) ? value.then(next) : next(value);
}

/** What `call` gives, at once or by promise. If it throws or rejects, what `recover` gives. */
export function orElse<T>(call: () => Maybe<T>, recover: (error: unknown) => T): Maybe<T> {
  try {
    const answer = call();
    return isPromise(answer) ? answer.then(undefined, recover) : answer;
  } catch (error) {
    return recover(error);
  }
}

export function deferred<T>(): [Promise<T>, (value: Maybe<T>) => void] {
  let resolve!: (value: Maybe<T>) => void;
  return [new Promise<T>((settle) => (resolve = settle)), resolve];
}

/** A promise that calls `start` when something first awaits it, and then settles as that does. */
export function lazily<T>(start: () => Promise<T>): Promise<T> {
  let started: Promise<T> | undefined;
  const then: Promise<T>['then'] = (...handlers) => (started ??= start()).then(...handlers);
  // `await` skips the `then` of a promise whose constructor is `Promise`.
  return Object.assign(new Promise<T>(() => {}), { constructor: Object, then });
}

/** For an answer that had to come at once. Says whether it is a promise instead. */
export function ignoreRejection(answer: unknown): boolean {
  if (isPromise(answer)) answer.then(undefined, () => {});
  return isPromise(answer);
}
