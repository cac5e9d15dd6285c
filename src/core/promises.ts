/** An answer that may take its time. One that doesn't is used in the same tick. */
export type Maybe<T> = T | Promise<T>;

export function isPromise<T>(value: Maybe<T>): value is Promise<T> {
  return typeof (value as Promise<T> | undefined)?.then === 'function';
}

export function andThen<T, U>(value: Maybe<T>, next: (value: T) => Maybe<U>): Maybe<U> {
  return isPromise(value) ? value.then(next) : next(value);
}

export function deferred<T>(): [Promise<T>, (value: Maybe<T>) => void] {
  let resolve!: (value: Maybe<T>) => void;
  return [new Promise<T>((settle) => (resolve = settle)), resolve];
}

/** For an answer that had to come at once. Says whether it is a promise instead. */
export function ignoreRejection(answer: unknown): boolean {
  if (isPromise(answer)) answer.then(undefined, () => {});
  return isPromise(answer);
}
