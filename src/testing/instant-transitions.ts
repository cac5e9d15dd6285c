import { playback } from '../motion/environment';

/** Makes every transition end as it starts, as they all do in jsdom. Returns its undo. */
export function instantTransitions(): () => void {
  const before = playback.instant;
  playback.instant = true;
  return () => void (playback.instant = before);
}
