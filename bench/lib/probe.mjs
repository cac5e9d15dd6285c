/** Runs in the page before the app. It is no part of any bundle, and idle while CPU is timed. */
export function installProbe({ appProps, rows }) {
  const PATIENCE_MS = 20_000;
  const pageAt = (level) => document.querySelector(`[data-level="${level}"]`);
  const nextFrame = () => new Promise(requestAnimationFrame);

  async function until(what, isSo) {
    const deadline = performance.now() + PATIENCE_MS;
    while (!isSo()) {
      if (performance.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
      await nextFrame();
    }
  }

  /** An animation that has been started moves on the compositor from this frame on. */
  function isMoving(page) {
    const carries = ({ playState, effect }) =>
      playState === 'running' && effect.target.contains(page);
    return document.getAnimations().some(carries) || page.getBoundingClientRect().left !== 0;
  }

  let tapped;

  const probe = {
    rows,
    renders: 0,
    offset: (level) => pageAt(level)?.getBoundingClientRect().left,

    /** Whether that screen fills the window, takes input, and nothing is moving. */
    shows(level) {
      const page = pageAt(level);
      const { left, width, height } = page?.getBoundingClientRect() ?? {};
      return (
        Math.abs(left) < 0.01 &&
        Math.round(width) === innerWidth &&
        Math.round(height) === innerHeight &&
        page.contains(document.elementFromPoint(innerWidth / 2, innerHeight / 2)) &&
        document.getAnimations().every(({ playState }) => playState !== 'running')
      );
    },

    /** Clicks in a task of its own, so that the work is not booked to the DevTools command. */
    click(level, action) {
      const button = pageAt(level).querySelector(`[name="${action}"]`);
      setTimeout(() => button.click());
    },

    /** Listens for a tap on a button, and gives the point to touch. `timeTap` has the result. */
    aim(level, action) {
      const page = pageAt(level);
      const { x, y, width, height } = page
        .querySelector(`[name="${action}"]`)
        .getBoundingClientRect();
      const lifted = new Promise((resolve) =>
        addEventListener('pointerup', resolve, { capture: true, once: true }),
      );
      tapped = lifted.then(async ({ timeStamp }) => {
        await nextFrame();
        await until(`screen ${level} to move`, () => isMoving(page));
        // The first task after this frame's style, layout and paint.
        await scheduler.postTask(() => {}, { priority: 'user-blocking' });
        return performance.now() - timeStamp;
      });
      return { x: x + width / 2, y: y + height / 2 };
    },

    timeTap: () => tapped,

    untilMounted: (level) => until(`screen ${level} to mount`, () => pageAt(level)),

    untilShown: (level) => until(`screen ${level} to show`, () => probe.shows(level)),

    untilSliding: (level) =>
      until(`screen ${level} to slide`, () => {
        const offset = probe.offset(level);
        return offset > 1 && offset < innerWidth - 1;
      }),
  };

  Object.assign(window, { probe, appProps });
}
