/** Runs in the page before the app. It is no part of any bundle, and idle while CPU is timed. */
export function installProbe(appProps) {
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

  const probe = {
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

    untilShown: (level) => until(`screen ${level} to show`, () => probe.shows(level)),

    untilSliding: (level) =>
      until(`screen ${level} to slide`, () => {
        const offset = probe.offset(level);
        return offset > 1 && offset < innerWidth - 1;
      }),
  };

  Object.assign(window, { probe, appProps });
}
