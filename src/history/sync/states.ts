import { stepsOf, type EntrySpec, type Snapshot } from '../../core/internal';
import type { AnyHistoryOptions } from '../options';
import type { BrowserEntry } from '../stored/browser-entry';
import type { Stamp } from '../stored/stack-text';
import type { Addresses } from '../url/addresses';
import type { LinkedSpec } from '../url/deep-link';
import type { Change } from './port';

/** What is known in every state. */
interface Known {
  /** The browser entry that last matched the stack. */
  matched: BrowserEntry;
  /** The index that the browser's entry really holds. It lags when the stack takes an entry over. */
  seenAt?: number;
  /** The index of the oldest entry that the browser has kept, as far as is known. */
  oldest: number;
  /** A link that has just been followed. Its address stays as typed if the stack shows it. */
  link?: EntrySpec[];
  /** The link that the page loaded on, until the first move. Stacks that mount late are part of it. */
  landing?: LinkedSpec[];
  /** The last traversal never arrived, so the entry that the browser is on will have to do. */
  isStuck?: boolean;
  /** A write that is waiting for the rate limit. If the user goes back first, Forward brings this. */
  unwritten?: BrowserEntry;
}

/** The browser is at rest on `current`, one of the stack's entries. Only now is history written. */
export interface InStep extends Known {
  name: 'inStep';
  current: BrowserEntry;
}

/** The browser has been sent from `current` to the entry at index `to`, and has yet to arrive. */
interface Travelling extends Known {
  name: 'travelling';
  current: BrowserEntry;
  to: number;
}

/** The stack has been asked to follow the browser to `current`, and its guards have yet to answer. */
export interface Waiting extends Known {
  name: 'waiting';
  current: BrowserEntry;
}

/** The browser is on someone else's entry. */
export interface Foreign extends Known {
  name: 'foreign';
}

export type SyncState = InStep | Travelling | Waiting | Foreign;

/** An address as `openUrl` was given it, with its own spelling, query and fragment. */
export interface Typed {
  url: string;
  /** The address that the stack had as it arrived there. */
  address: string;
  isWritten?: boolean;
}

/** The loop has looked at the browser and at the stack. */
export interface Looked {
  type: 'looked';
  change?: Change;
  /** What is stored in the browser's entry. */
  found?: BrowserEntry;
  url: string;
  reach: number;
  allowance: number;
  snapshot: Snapshot;
  stamp?: Stamp;
  /** Guards have yet to answer about the browser's last move. */
  isPending?: boolean;
  typed?: Typed;
  anchor?: string;
  /** The app or the user has made a move since the page loaded. */
  hasMoved?: boolean;
  /** It looks in the middle of a move, and others may follow in this tick. */
  isEarly?: boolean;
  /** The browser is dispatching `beforeunload`. */
  isUnloading?: boolean;
}

export type SyncEvent =
  | Looked
  /** The stack is about to push a link onto the entry that the browser made for it. */
  | { type: 'linked'; link: EntrySpec[] }
  | { type: 'written'; entry: BrowserEntry }
  /** No traversal is awaited any more: its time is up, or else the loop is disconnecting. */
  | { type: 'gaveUp'; isStuck?: boolean };

export interface Write {
  type: 'write';
  entry: BrowserEntry;
  push?: boolean;
  /** Without it, the address stays as it was typed. */
  url?: string;
}

export type Command =
  // For the stack.
  /** Cancel what the last move was waiting for. */
  | { type: 'abandon' }
  /** Pop all but the first `keep` steps. */
  | { type: 'back'; keep: number }
  /** Push what a stored stack has above the live entries. */
  | { type: 'forward'; stack?: string }
  /** Show the browser's entry as a page load would, if it is the stack's. */
  | { type: 'open'; entry?: BrowserEntry }
  /** Push the screen that the address names. */
  | { type: 'pushLink' }
  // For the browser.
  | Write
  | { type: 'go'; distance: number }
  /** Look again once the rate limit allows another call. */
  | { type: 'wait' }
  /** All agrees: show the title. */
  | { type: 'show'; snapshot: Snapshot }
  /** Another stack is writing under this one's key. */
  | { type: 'warn' };

export type Outcome = [next: SyncState, ...commands: Command[]];

/** What never changes for one plugin. */
export interface Settings extends Pick<
  AnyHistoryOptions,
  'mode' | 'handleBack' | 'routes' | 'params'
> {
  addresses: Addresses;
}

/** The state in which the browser is on `entry`, and that entry matches the stack. */
export function inStepAt(state: Known, entry: BrowserEntry): InStep {
  return { ...state, name: 'inStep', matched: entry, current: entry };
}

/** The keys of the steps that get browser entries. */
export function stepKeys(snapshot: Snapshot, { handleBack }: Settings): number[] {
  return handleBack === false ? [] : stepsOf(snapshot).map(({ key }) => key);
}
