import type { CDPSession } from '@playwright/test';

export interface Point {
  x: number;
  y: number;
}

export interface Pace {
  /** How long the movement takes on the events' clock, in milliseconds. Default 300. */
  duration?: number;
  /** How many move events it is made of. Default: one each frame. */
  steps?: number;
}

const FRAME_MS = 16;

/**
 * One real touch point, which goes through Chromium's hit testing, scrolling and `touch-action`.
 * Its events carry their own clock, so the speed seen in `event.timeStamp` is the one asked for,
 * however slow the machine and however long the test pauses between calls.
 */
export class Finger {
  private position: Point = { x: 0, y: 0 };
  private time = 0;

  constructor(private readonly session: CDPSession) {}

  async start(at: Point) {
    this.time = Math.max(this.time, Date.now());
    this.position = at;
    await this.dispatch('touchStart', [at]);
  }

  /** Moves in a straight line at constant speed. A coordinate that is left out stays as it is. */
  async move(to: Partial<Point>, pace: Pace = {}) {
    const { duration = 300, steps = Math.max(1, Math.round(duration / FRAME_MS)) } = pace;
    const from = this.position;
    const { x = from.x, y = from.y } = to;
    for (let step = 1; step <= steps; step++) {
      const share = step / steps;
      this.time += duration / steps;
      this.position = { x: from.x + (x - from.x) * share, y: from.y + (y - from.y) * share };
      await this.dispatch('touchMove', [this.position]);
    }
  }

  /** Rests in place on the events' clock, so that the release has no speed. */
  hold(duration = 300) {
    this.time += duration;
  }

  async end() {
    await this.dispatch('touchEnd', []);
  }

  async cancel() {
    await this.dispatch('touchCancel', []);
  }

  async swipe(from: Point, to: Partial<Point>, pace?: Pace) {
    await this.start(from);
    await this.move(to, pace);
    await this.end();
  }

  private dispatch(type: `touch${'Start' | 'Move' | 'End' | 'Cancel'}`, touchPoints: Point[]) {
    const timestamp = this.time / 1000;
    return this.session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
  }
}
