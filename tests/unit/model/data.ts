import { deepStrictEqual, ok } from 'node:assert';

/** The screens that stand for the model's entries, and those that were prerendered. */
export function splitScreens(screens, { entries }) {
  const isLive = ({ textContent }) => entries.some(({ id }) => textContent.startsWith(`${id} `));
  return [screens.filter(isLive), screens.filter((screen) => !isLive(screen))];
}

/** Whatever order the answers came in, each entry shows its own newest, or is waiting for it. */
export function compareData({ fetches }, model, screens) {
  const running = [...model.preloads.keys()];
  for (const entry of model.entries.filter(({ name }) => name === 'b')) {
    const screen = screens.find(({ textContent }) => textContent.startsWith(`${entry.id} `));
    const isBusy = screen.querySelector('[aria-busy=true]');
    const index = screen.querySelector('data')?.value;
    const fetch = fetches[index];
    if (isBusy || fetch) running.push(entry.n);
    else ok(screen.matches('[data-hidden]'), `${entry.id} is in view, and loads nothing`);
    if (!fetch) continue;

    ok((fetch.owner ??= entry) === entry, `${entry.id} shows another entry's data`);
    ok(!fetch.isStale && index >= (entry.shown ?? 0), `${entry.id} shows a late answer`);
    ok(isBusy || (fetch.n === entry.n && !fetch.signal.aborted), `${entry.id} shows old data`);
    entry.shown = Number(index);
  }
  const unaborted = fetches.filter(({ signal }) => !signal.aborted).map(({ n }) => n);
  deepStrictEqual(unaborted.sort(), running.sort());
}
