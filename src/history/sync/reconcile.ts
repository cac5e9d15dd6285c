import { without, type Frame } from '../frames';
import { shared, type Stamp } from '../stored/browser-entry';
import { save } from '../stored/stack-text';
import { shows } from './locate';
import type { Session } from './machine';

export interface Write {
  stamp: Stamp;
  push?: boolean;
  /** Without it, the address stays as it was typed. */
  url?: string;
  /** Only what reload would restore has changed. */
  canWait?: boolean;
}

/** Brings the current entry up to date, and after that adds the next step. */
export function nextWrite(session: Session, current: Stamp, frames: Frame[]): Write | undefined {
  const { addresses, link, port, seenAt } = session;
  const steps = session.steps(frames);
  const path = steps.map(({ key }) => key);

  function showing(count: number, at: number): Write {
    const shown = without(frames, new Set(steps.slice(count)));
    const address = addresses.of(shown);
    const keys = path.slice(0, count);
    const marks = keys.map((_, step) => current.marks[step] ?? current.at);
    const stays = link ? shows(shown, link) : address === current.address;
    return {
      stamp: { ...current, at, path: keys, marks, address, stack: save(shown) },
      push: at > current.at,
      url: stays ? undefined : addresses.toUrl(address),
    };
  }

  const kept = shared(current.path, path);
  const isCut = kept < current.path.length;
  const count = isCut ? Math.min(kept + 1, path.length) : kept;
  const isComplete = count === path.length;

  const update = showing(count, current.at);
  if (isCut || link || update.url || seenAt !== current.at) return update;
  if (update.stamp.stack !== current.stack) return { ...update, canWait: isComplete };
  if (isComplete) return;

  // Near the rate limit, the steps that there are no calls for share an entry.
  const calls = Math.max(Math.floor(port.allowance()), 1);
  return showing(Math.max(count + 1, path.length + 1 - calls), current.at + 1);
}
