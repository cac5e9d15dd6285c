import { deepStrictEqual } from 'node:assert';
import { setImmediate as nextTask } from 'node:timers/promises';
import fc from 'fast-check';
import { test, vi } from 'vitest';
import { compareData, splitScreens } from './data';
import { Model, UNSETTLED } from './model';
import { sequences, STEPS } from './steps';
import { createWorld, ROUTED } from './world';

const numRuns = Number(process.env.MODEL_RUNS ?? 100);
const seed = Number(process.env.MODEL_SEED ?? 1);
/** React finishes in a task or two. A DOM that is still wrong after this many stays wrong. */
const MAX_TASKS = 50;

/** Sequences that once failed, played before any that are generated. */
const examples = [
  [
    [
      ['push', true, { name: 'b', n: 1 }],
      ['push', false, { name: 'slow', n: 0 }],
      ['back', false],
    ],
  ],
];

const describeEntry = ({ id, name, n }) => `${id} ${name} ${n}`;

/** The model learns an entry's id on first sight, and then holds the stack to it. */
function compareStack({ stack }, model) {
  const { entries, pageCount } = stack.getState();
  model.entries.forEach((entry, at) => (entry.id ??= entries[at]?.id));
  deepStrictEqual(
    [entries.map(({ params, ...entry }) => describeEntry({ ...entry, ...params })), pageCount],
    [model.entries.map(describeEntry), model.pageCount],
  );
}

function compareAll(world, model) {
  compareStack(world, model);
  const screensIn = (parent) => [...parent.querySelectorAll('[data-stack-screen]')];
  const [screens, unseen] = splitScreens(screensIn(document), model);
  const textOf = (elements) => elements.map(({ textContent }) => textContent);
  const routed = model.entries.findLast(({ name, question }) => ROUTED.includes(name) && !question);
  const expected = model.entries.map(describeEntry);
  const panels = [...document.querySelectorAll('[role=dialog]')];
  const firstSteps = model.entries.filter((entry, at) => model.startOf(entry) === at);
  const stepsOf = (first) =>
    model.entries.filter((entry) => model.startOf(entry) === model.startOf(first));
  const prerenders = [...model.preloads].flatMap(([n, isRendered]) => (isRendered ? `b ${n}` : []));
  // A prerender stays where it is in the DOM, whatever is pushed before it.
  const inOrder = (texts) => (model.isShuffled ? [...texts].sort() : texts);
  deepStrictEqual(
    {
      drawn: inOrder(textOf(screens)),
      prerendered: textOf(unseen)
        .map((text) => text.replace(/^#\d+ /, ''))
        .sort(),
      takesInput: textOf([...screens, ...unseen].filter((screen) => !screen.closest('[inert]'))),
      layers: panels.map((panel) => [panel.dataset.variant, ...textOf(screensIn(panel))]),
      phase: world.stack.getState().phase,
      url: routed && world.history.url,
    },
    {
      drawn: inOrder(expected),
      prerendered: prerenders.sort(),
      takesInput: expected.slice(-1),
      layers: firstSteps.map((first) => [
        first.layer.variant,
        ...stepsOf(first).map(describeEntry),
      ]),
      phase: model.asking.length || model.loading.length ? 'pending' : 'idle',
      url: routed && `/${routed.name}/${routed.n}`,
    },
  );
  compareData(world, model, screens);
}

async function settle(world, model) {
  model.settle();
  for (let tasks = 1; ; tasks++) {
    await nextTask();
    try {
      return compareAll(world, model);
    } catch (error) {
      if (tasks === MAX_TASKS) throw error;
    }
  }
}

function watch(move) {
  const seen = { finished: UNSETTLED, result: UNSETTLED };
  for (const key of Object.keys(seen)) void move[key].then((value) => (seen[key] = value));
  return seen;
}

const plain = (moves) => moves.map((move) => ({ ...move }));

async function play(steps) {
  const [world, model] = [createWorld(), new Model()];
  const [made, foretold] = [[], []];
  let seen;
  try {
    let isSettled = false;
    for (const [name, isHasty, ...args] of steps) {
      const { run, calm } = STEPS[name];
      if (calm && !isSettled) await settle(world, model);
      compareStack(world, model);
      const moves = run(world, model, ...args);
      const [real, expected] = (moves?.then ? await moves : moves) ?? [];
      if (real) made.push(real);
      if (real) foretold.push(expected);
      isSettled = calm || !isHasty || model.queue.length > 0;
      if (isSettled) await settle(world, model);
    }
    await settle(world, model);
    // Not sooner, since an entry whose result is awaited is not restored.
    seen = made.map(watch);
    await nextTask();
    deepStrictEqual(seen, plain(foretold));
  } finally {
    world.destroy();
  }

  model.unmount();
  await nextTask();
  deepStrictEqual(seen, plain(foretold));
  deepStrictEqual(seen.flatMap(Object.values).includes(UNSETTLED), false);
  deepStrictEqual(document.body.innerHTML, '');
  compareData(world, { entries: [], preloads: [] }, []);
}

test('after any sequence the stack, the DOM, the URL, the data and every promise agree with an array', async () => {
  // React schedules its own work here, as it does in an app.
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  await fc.assert(fc.asyncProperty(sequences, play), {
    numRuns,
    seed,
    examples,
    includeErrorInReport: true,
  });
}, 0);
