export function deferred<T>(): [Promise<T>, (value: T) => void] {
  let resolve!: (value: T) => void;
  return [new Promise<T>((settle) => (resolve = settle)), resolve];
}
