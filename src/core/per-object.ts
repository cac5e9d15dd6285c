/** Gives a function that calls `create` once for each object, and keeps its answer as long as that object lives. */
export function perObject<Key extends object, T>(create: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => known.get(key) ?? known.set(key, create(key)).get(key)!;
}
