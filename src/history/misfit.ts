import { ignoreRejection } from '../core/internal';

// Input from outside that does not fit is given up on, and never throws at the app.

/** What `work` gives, or nothing if it throws. */
export function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Gives up on input from outside, for a caller to catch. Only development needs the reason. */
export function misfit(reason?: string | false): never {
  throw new Error(reason as string);
}

/** What a function of the app's has answered, unless that is a promise. */
export function atOnce<T>(answer: T, name: string): T {
  if (!ignoreRejection(answer)) return answer;
  misfit(process.env.NODE_ENV !== 'production' && `\`${name}\` is async. Answer at once.`);
}
