import { useEffect, useState } from 'react';
import type { Move } from '../../core/internal';
import { useLatest } from '../../react/primitives';
import { isFocusGiven } from '../focus';

/** A pointer that leaves sooner was only crossing the link. */
const REST_MS = 65;
/** A touch's click can come this long after the finger has lifted. */
const CLICK_DELAY_MS = 400;

type Start = (interest: AbortSignal) => void;

/**
 * Calls `start` when the user shows interest in a link, and aborts its signal when that has passed.
 * So a click never opens data that was loaded for a hover some time ago.
 */
export function usePreloading(start: Start) {
  const latest = useLatest(start);
  const [preloading] = useState(() => createPreloading(latest));
  useEffect(() => preloading.drop, [preloading]);
  return preloading;
}

function createPreloading(start: { readonly current: Start }) {
  let interest: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** From a press until its click has been decided, leaving the link drops nothing. */
  let press: AbortController | undefined;

  function begin() {
    clearTimeout(timer);
    start.current((interest ??= new AbortController()).signal);
  }

  function drop() {
    clearTimeout(timer);
    press?.abort();
    interest?.abort();
    interest = press = undefined;
  }

  function after(ms: number, callback: () => void) {
    clearTimeout(timer);
    timer = setTimeout(callback, ms);
  }

  function hold() {
    press?.abort();
    return (press = new AbortController());
  }

  const onLeave = () => press || drop();

  return {
    drop,
    /** The move takes the preload over, once its guards have agreed. */
    onClick(move: Move) {
      clearTimeout(timer);
      const held = hold();
      void move.outcome.then(() => press === held && drop());
    },
    handlers: {
      onPointerEnter: () => press || after(REST_MS, begin),
      onPointerLeave: onLeave,
      onFocus: () => isFocusGiven() || press || begin(),
      onBlur: onLeave,
      onPointerDown() {
        const { signal } = hold();
        // The press may end anywhere, and with no click.
        addEventListener('pointerup', () => after(CLICK_DELAY_MS, drop), { signal, capture: true });
        addEventListener('pointercancel', drop, { signal, capture: true });
        begin();
      },
    },
  };
}
