import { act } from '@testing-library/react';
import { createStack } from 'stackway/core';
import { browserHistory } from 'stackway/history';
import { onTestFinished, vi } from 'vitest';
import { routes, screens } from './support';

const addressBar = window.history;
const currentUrl = () => location.pathname + location.search + location.hash;

/** For `describe.each`: the two kinds of browser. */
export const browsers = [
  ['with the Navigation API', { hasNavigation: true }],
  ['without the Navigation API', { hasNavigation: false }],
];

/**
 * Gives the window a history that a test can slow down, fill up and break, on fake timers.
 * `history` is what scripts call, and the object that is returned is what the user does and sees.
 */
export function fakeBrowser({ url = '/', state = null, hasNavigation = true, keeps = 50 } = {}) {
  let made = 0;
  const newEntry = (url, state) => ({ key: `${made++}`, url, state, sameDocument: true });
  const entries = [newEntry(url, state)];
  let index = 0;

  const navigation = Object.defineProperties(new EventTarget(), {
    currentEntry: { get: () => ({ key: entries[index].key, index }), configurable: true },
    canGoForward: { get: () => index < entries.length - 1 },
    entries: { value: () => entries.map((entry) => ({ ...entry })) },
  });
  const fire = (target, type, fields) =>
    target.dispatchEvent(Object.assign(new Event(type, { cancelable: true }), fields));

  function write(navigationType, state, url) {
    fire(navigation, 'navigate', { navigationType, userInitiated: false, destination: {} });
    addressBar.replaceState(null, '', url);
    const entry = newEntry(currentUrl(), structuredClone(state));
    if (navigationType === 'replace') entry.key = entries[index].key;
    else entries.length = ++index;
    entries[index] = entry;
    if (entries.length > keeps) index -= entries.splice(0, 1).length;
    fire(navigation, 'currententrychange', { navigationType });
  }

  function traverse(destination, userInitiated, hasUAVisualTransition = false) {
    if (!entries.some(({ key }) => key === destination?.key)) return;
    const navigationType = 'traverse';
    if (!fire(navigation, 'navigate', { navigationType, userInitiated, destination })) return;
    index = entries.findIndex(({ key }) => key === destination.key);
    addressBar.replaceState(null, '', entries[index].url);
    fire(navigation, 'currententrychange', { navigationType });
    const pop = () =>
      fire(window, 'popstate', { state: entries[index].state, hasUAVisualTransition });
    // A browser runs microtasks between the two events, and only the second tells of a swipe.
    if (hasUAVisualTransition) queueMicrotask(pop);
    else pop();
  }

  const scripted = (navigationType) => (state, _, url) => {
    browser.calls++;
    if (browser.refuses === 'loudly') throw new DOMException('Too many calls', 'SecurityError');
    if (!browser.refuses) write(navigationType, state, url);
  };

  const browser = {
    entries,
    /** How long `history.go` takes. With `Infinity` it goes nowhere. */
    travelMs: 10,
    /** Whether writes are refused: `'loudly'` or `'silently'`. */
    refuses: undefined,
    /** How often scripts have called `history`. */
    calls: 0,
    /** The distances that scripts have asked to go. */
    trips: [],
    /** Every entry's URL, as in `'/ [/message/1] /search'`, where the brackets mark the current one. */
    get trail() {
      return entries.map(({ url }, at) => (at === index ? `[${url}]` : url)).join(' ');
    },
    get url() {
      return currentUrl();
    },
    go: (distance) => traverse(entries[index + distance], true),
    back: () => browser.go(-1),
    forward: () => browser.go(1),
    /** A move that the browser has animated itself. */
    swipe: (distance) => traverse(entries[index + distance], true, true),
    /** Follows an anchor, or types a fragment. */
    jumpTo(fragment) {
      write('push', null, currentUrl().split('#')[0] + fragment);
      fire(window, 'popstate', { state: null });
    },
  };

  vi.useFakeTimers();
  addressBar.replaceState(null, '', url);
  vi.stubGlobal('navigation', hasNavigation ? navigation : undefined);
  vi.stubGlobal('history', {
    get length() {
      return entries.length;
    },
    get state() {
      return entries[index].state;
    },
    pushState: scripted('push'),
    replaceState: scripted('replace'),
    go(distance) {
      browser.calls++;
      browser.trips.push(distance);
      const destination = entries[index + distance];
      if (browser.travelMs < Infinity) setTimeout(traverse, browser.travelMs, destination, false);
    },
  });
  onTestFinished(() => {
    vi.useRealTimers();
    addressBar.replaceState(null, '', '/');
  });
  return browser;
}

/** Lets time pass: by default, enough for a few traversals and far too little for a timeout. */
export const pass = (ms = 50) => act(async () => void (await vi.advanceTimersByTimeAsync(ms)));

/** Does something, lets time pass, and gives what it returned. */
export async function after(action, ms = 50) {
  let value;
  await act(async () => void (value = action()));
  await pass(ms);
  return value;
}

const connections = new Set();

/** `browserHistory` for a provider that `unload` will end. */
export function pageHistory(options = {}) {
  const plugin = browserHistory(options);
  function connect(stack) {
    const undo = plugin.connect(stack);
    const stop = () => connections.delete(stop) && undo();
    connections.add(stop);
    return stop;
  }
  return { ...plugin, connect };
}

/** Ends a page as a reload does, where no provider unmounts while its plugin is listening. */
export function unload(view) {
  connections.forEach((stop) => stop());
  view.unmount();
}

/** A stack on the window's history, whose plugin a test can take off and put back. */
export function connected(options = {}, setup = {}) {
  const plugin = browserHistory({ routes, ...options });
  let undo;
  const connect = (stack) => void (undo = plugin.connect(stack));
  const plugins = [{ ...plugin, connect }];
  const stack = createStack({ screens, initial: 'inbox', ...setup, plugins });
  function disconnect() {
    undo?.();
    undo = undefined;
  }
  onTestFinished(disconnect);
  return { stack, disconnect, reconnect: () => connect(stack) };
}

/** A browser that has come to rest on a stack with `count` messages pushed. */
export async function visit(count, { browser: traits = {}, options = {}, setup = {} } = {}) {
  const browser = fakeBrowser(traits);
  let page = connected(options, setup);
  await pass();
  for (let id = 1; id <= count; id++) page.stack.push('message', { id });
  await pass();

  /** Gives the stack of a new page on the same entry. */
  async function reload(changes = {}) {
    page.disconnect();
    page = connected(options, { ...setup, ...changes });
    await pass();
    return page.stack;
  }
  return { browser, ...page, reload };
}

/** The stack from the bottom up, with each message as its id: `'inbox 1 2 search'`. */
export const shown = (stack) =>
  stack
    .getState()
    .entries.map(({ name, params }) => params.id ?? name)
    .join(' ');
