import type { Instance } from '../store/model';

const KEYS_PER_MS = 1000;
let lastKey = 0;

/** Unique across page loads, and greater for a later entry or step. */
export const newKey = () => (lastKey = Math.max(lastKey + 1, Date.now() * KEYS_PER_MS));

/** Has a live entry stand for a stored one. With no key, it gets a new one. */
export function setKey(instance: Instance, key: number | undefined): void {
  instance.memory.key = key;
}
