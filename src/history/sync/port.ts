// Safari throws after 100 calls in 10 s. This allows 90, and leaves the rest to other routers.
export const BURST_CALLS = 40;
export const MS_PER_CALL = 200;
/** Calls that typing into a screen's state may not use up, so that a navigation need not wait. */
export const RESERVED_CALLS = 20;

/** How the current entry has changed, other than by this port's own writes. */
export type Change =
  /** A new entry whose URL differs only in its fragment. */
  | 'fragment'
  /** An entry with another path. */
  | 'page'
  | 'entry';

/** The little of a session history that the loop needs. A browser has one, and so has memory. */
export interface Port {
  /** Memory has none. */
  origin?: string;
  /** Path, query and fragment. */
  url(): string;
  /** What this stack has stored in the current entry. */
  read(): unknown;
  /** Whether it took. Without a `url`, the address stays. */
  write(data: object, push?: boolean, url?: string): boolean;
  go(distance: number): void;
  /** How far back it can go at most. */
  reach(): number;
  /** How many calls can be made now without passing the browser's rate limit. */
  allowance(): number;
  /** What has happened since this was last asked. */
  change(): Change | undefined;
  /** The URL's fragment, where an anchor has just led to an element by it. */
  anchor?(): string | undefined;
  /** An href as a link in the page must have it, which differs under a `<base>`. */
  resolve?(href: string): string;
  /** `drawn` says that the browser has animated the move itself. Returns its undo. */
  listen(listener: (drawn?: boolean) => void): () => void;
}

export const withoutOrigin = (url: string) => url.replace(/^\w+:\/\/[^/?#]*/, '');
