import { overrides } from '../motion/environment';

/** Makes every transition end as it starts, as they all do in jsdom. Returns its undo. */
export function instantTransitions(): () => void {
  const before = overrides.instant;
  overrides.instant = true;
  return () => void (overrides.instant = before);
}
