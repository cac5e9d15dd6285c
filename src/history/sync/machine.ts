import type { Attempt, Seed, Store } from '../../core/internal';
import type { Frame } from '../frames';
import type { AnyHistoryOptions } from '../options';
import type { Stamp } from '../stored/browser-entry';
import type { Addresses } from '../url/addresses';
import type { Location } from './locate';
import type { Port } from './port';

/** All that one stack knows of its history. */
export interface Session {
  store: Store;
  port: Port;
  options: AnyHistoryOptions;
  addresses: Addresses;
  /** Reads the current entry as a page load would. */
  locate(data?: unknown): Location;
  /** The steps that get browser entries. */
  steps(frames: Frame[]): Frame[];

  /** The entry that last matched the stack. */
  home: Stamp;
  /** The entry that the browser is on. Nothing, while that is someone else's. */
  current?: Stamp;
  /** The place in the stamp that the browser's entry really holds, which lags an adoption. */
  seenAt?: number;
  /** The place of the oldest entry that the browser has kept, as far as is known. */
  oldest: number;
  /** The place that a traversal in flight is heading for. */
  heading?: number;
  /** A link that has just been followed. Its address stays as typed if the stack shows it. */
  link?: Seed[];
  /** A move of the browser's that guards are still asking about, and what to do after it. */
  pending?: [asked: Store[], attempts: Attempt[], settle?: () => void];
}
