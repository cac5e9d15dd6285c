import { useState } from 'react';

/** A value, or once it is `undefined` the last that it was: what is leaving holds still. */
export function useHeld<T>(value: T | undefined): T | undefined {
  const [held, hold] = useState(value);
  if (value !== undefined && value !== held) hold(value);
  return value ?? held;
}
