import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { test, vi } from 'vitest';
import { UNSETTLED } from './model';
import { TreeModel } from './tree/model';
import { label, stackOf } from './tree/plan';
import { sequences, setups, STEPS } from './tree/steps';
import { createWorld } from './tree/world';

const numRuns = Number(process.env.MODEL_RUNS ?? 60);
const seed = Number(process.env.MODEL_SEED ?? 1);

const PLAIN = { mode: 'path', backBehavior: 'leave', whenHidden: 'keep', guard: 'sync' };

function example(setup, text) {
  const toArgument = (word) =>
    stackOf(word) ? { name: word, params: { n: 0 } } : Number(word) || word;
  const steps = text
    .split(', ')
    .map((step) => step.split(' ').map((word, at) => (at ? toArgument(word) : word)));
  return [{ ...PLAIN, isSignedIn: true, ...setup }, steps];
}

/** Sequences that once failed, played before any that are generated. */
const examples = [
  example({ whenHidden: 'unmount' }, 'pressTab account, signOut, historyBack, pressTab account'),
  example({}, 'pressTab account, signOut, back, reload, pressTab account'),
  example({}, 'pressTab account, signOut, back, signIn, reload, push invoice'),
  example({}, 'push invoice, pressTab shop, reload, signOut, signIn, pressTab account'),
  example(
    { backBehavior: 'history', whenHidden: 'unmount' },
    'pressTab account, pressTab shop, signOut, back',
  ),
  example(
    { backBehavior: 'initial' },
    'pressTab account, pushParams screen 2, pressTab shop, historyForward, historyBack',
  ),
  example({}, 'push product, pressTab account, reload, signOut'),
  example({}, 'push settings, type, replace catalog, historyForward'),
  example({}, 'pressTab account, push pay, signOut, reload, signOut'),
  example({}, 'push cart, type, close screen, historyForward, reload'),
  example(
    {},
    'type, push product, type, push settings, back, back, signOut, historyForward, reload',
  ),
  example({ whenHidden: 'unmount' }, 'pushParams screen 2, pressTab account, historyForward, back'),
];

/** Each stack as text, real and foretold. A hidden tab that is not mounted is checked when it shows. */
function describeStacks(world, model) {
  const root = world.entriesOf('root');
  const text = (entries) => entries?.map(label).join(', ');
  const [real, foretold] = [{ root: text(root) }, { root: text(model.root) }];
  model.root.forEach(({ stacks = {}, shown }, at) => {
    for (const [id, entries] of Object.entries(stacks)) {
      const seen = world.entriesOf(id, root[at]?.id);
      if (seen || id === shown) [real[id + at], foretold[id + at]] = [text(seen), text(entries)];
    }
  });
  return [real, foretold];
}

/** The app was loaded at `/`, which stays as it was typed while it stands for the first screen. */
function expectedUrl({ history }, { mode, href }) {
  if (mode === 'state' || (history.url === '/' && href.endsWith('/catalog'))) return '/';
  return mode === 'hash' ? `/${href}` : href;
}

function compare(world, model) {
  const [real, foretold] = describeStacks(world, model);
  deepStrictEqual(
    {
      stacks: real,
      tab: world.selectedTab(),
      inView: world.headings().map(({ textContent }) => label(JSON.parse(textContent))),
      isInDialog: world.isInDialog(),
      url: world.history.url,
      leaks: [...world.leaks, ...world.drafts().filter((draft) => world.forbidden.has(draft))],
      draft: world.caller().draft,
    },
    {
      stacks: foretold,
      tab: model.home.shown,
      inView: [label(model.top)],
      isInDialog: model.top.modal || model.root.at(-1).modal,
      url: expectedUrl(world, model),
      leaks: [],
      draft: (model.top.draft ??= world.caller().draft),
    },
  );
}

function watch(promise) {
  const seen = { value: UNSETTLED };
  void promise.then((value) => (seen.value = value));
  return seen;
}

async function play(setup, steps) {
  const [world, model] = [createWorld(setup), new TreeModel(setup)];
  const moves = [];
  try {
    await world.rest();
    compare(world, model);
    for (const [name, ...args] of steps) {
      const before = JSON.stringify(model.root);
      const move = await STEPS[name].run(world, model, ...args);
      const seen = move && moves.push(move) && watch(move.finished);
      await world.rest();
      compare(world, model);
      if (!move) continue;

      // `finished` says whether anything moved, but a sign-out also empties tabs that are not mounted.
      const finished = seen.value;
      const hasMoved = name === 'signOut' ? !!finished : before !== JSON.stringify(model.root);
      deepStrictEqual({ finished }, { finished: hasMoved });
    }
  } finally {
    world.destroy();
  }

  // Not sooner, since an entry whose result is awaited is not restored.
  const results = moves.map(({ result }) => watch(result));
  await world.rest();
  deepStrictEqual(
    results.filter(({ value }) => value === UNSETTLED),
    [],
  );
  deepStrictEqual(document.body.innerHTML, '');
}

test('after any sequence the stacks of a tree, the screen in view, the URL and every promise agree with a model, and no draft returns once it has finished or its user has signed out', async () => {
  // React schedules its own work here, as it does in an app.
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  await fc.assert(fc.asyncProperty(setups, sequences, play), {
    numRuns,
    seed,
    examples,
    includeErrorInReport: true,
  });
}, 0);
