import fc from 'fast-check';
import { newEntry } from './model';

const targetOf = (...names) =>
  fc.record({ name: fc.constantFrom(...names), n: fc.nat(2) }, { noNullPrototype: true });
const target = targetOf('a', 'b', 'a', 'b', 'dialog', 'sheet', 'drawer', 'slow', 'locked');
const page = targetOf('a', 'b', 'slow', 'locked');
const index = fc.nat(7);
const force = fc.constantFrom(false, false, false, true);
const result = fc.constantFrom(true, true, false, 7, undefined);
const pick = (list, at) => list[at % list.length];

/**
 * Each step gets the world and the model, and does the same to both. One that makes a move gives
 * back the real one and the model's. A `calm` step has React and history settle before and after.
 */
export const STEPS = {
  push: {
    weight: 8,
    args: [target],
    run: ({ stack }, model, to) => [stack.push(to.name, { n: to.n }), model.push(to)],
  },
  replace: {
    weight: 2,
    args: [fc.oneof(page, targetOf('sheet', 'drawer')), force],
    run({ stack }, model, to, force) {
      // The root stays a page, whatever goes while this waits.
      if (model.entries.length < 2 && /sheet|drawer/.test(to.name)) return;
      return [stack.replace(to.name, { n: to.n }, { force }), model.replace(to, force)];
    },
  },
  navigate: {
    args: [target],
    run: ({ stack }, model, to) => [stack.navigate(to.name, { n: to.n }), model.navigate(to)],
  },
  pop: {
    weight: 3,
    args: [fc.constantFrom(1, 1, 2, 0, 9), force],
    run: ({ stack }, model, count, force) => [
      stack.pop(count, { force }),
      model.keep(model.entries.length - count, { force }),
    ],
  },
  popTo: {
    args: [index],
    run({ stack }, model, at) {
      const entry = pick(model.entries, at);
      return [stack.popTo(entry.id), model.keep(model.entries.indexOf(entry) + 1)];
    },
  },
  popToRoot: { run: ({ stack }, model) => [stack.popToRoot(), model.keep(1)] },
  remove: {
    args: [index, force],
    run({ stack }, model, at, force) {
      const entry = pick(model.entries, at);
      if (!entry.layer && model.pageCount === 1) return;
      return [stack.remove(entry.id, { force }), model.remove(entry, force)];
    },
  },
  reset: {
    args: [fc.nat(255), fc.option(page, { nil: undefined }), force],
    run({ stack }, model, mask, to, force) {
      const isKept = (_, at) => mask & (1 << at);
      const kept = model.entries.filter(isKept);
      if (kept.length ? kept[0].layer : !to) return;
      const added = to ? [{ name: to.name, params: { n: to.n } }] : [];
      const entries = [...stack.getState().entries.filter(isKept), ...added];
      return [stack.reset(entries, { force }), model.reset(kept, to, force)];
    },
  },
  dismiss: {
    weight: 2,
    args: [result, force],
    run: ({ stack }, model, result, all) => [
      stack.dismiss({ result, all }),
      model.keep(all ? model.pageCount : model.startOf(model.entries.at(-1)), {
        result,
        retracts: true,
        dismisses: true,
      }),
    ],
  },
  dismissFrom: {
    weight: 2,
    calm: true,
    args: [index, result],
    run({ handles }, model, at, result) {
      const entry = pick(model.entries, at);
      const start = model.startOf(entry.layer ? entry : model.entries.at(-1));
      return [
        handles.get(entry.id).dismiss({ result }),
        model.keep(start, { result, retracts: true, dismisses: true }),
      ];
    },
  },
  close: {
    weight: 3,
    calm: true,
    args: [fc.constantFrom(0, 0, 0, 1, 2), result],
    run({ handles }, model, fromTop, result) {
      const at = Math.max(model.entries.length - 1 - fromTop, 0);
      return [handles.get(model.entries[at].id).close(result), model.keep(at, { result })];
    },
  },
  setParams: {
    calm: true,
    args: [index, fc.nat(2)],
    run({ handles }, model, at, n) {
      const entry = pick(model.entries, at);
      if (entry.name !== 'confirm') handles.get(entry.id).setParams({ n: (entry.n = n) });
    },
  },
  guard: {
    weight: 5,
    calm: true,
    args: [fc.constantFrom(0, 0, 1, 2), fc.constantFrom('yes', 'no', 'later', 'later', 'confirm')],
    run({ guards }, model, fromTop, mode) {
      const entry = pick([...model.entries].reverse(), fromTop);
      guards.set(entry.id, (entry.guard = mode));
    },
  },
  answer: {
    weight: 3,
    calm: true,
    args: [index, force],
    run({ answers }, model, at, refuses) {
      const call = pick(
        model.asking.filter(({ guard }) => guard === 'later'),
        at,
      );
      if (!call) return;
      answers.get(call.asked.id)(!refuses);
      model.answer(call, !refuses);
    },
  },
  load: {
    weight: 3,
    calm: true,
    args: [force],
    run({ loads }, model, refuses) {
      const [resolve] = loads;
      if (!model.loading.length) return;
      loads.delete(resolve);
      resolve(!refuses);
      model.load(model.loading[0], !refuses);
    },
  },
  fetched: {
    weight: 5,
    args: [index],
    // In any order, however stale. Half of those that were aborted reject, as `fetch` would.
    run({ fetches }, _, at) {
      const fetch = pick(
        fetches.filter(({ isDone }) => !isDone),
        at,
      );
      if (!fetch) return;
      Object.assign(fetch, { isDone: true, isStale: fetch.signal.aborted });
      if (fetch.isStale && at % 2) fetch.reject(fetch.signal.reason);
      else fetch.resolve(fetches.indexOf(fetch));
    },
  },
  refetch: {
    calm: true,
    args: [index],
    run: ({ handles }, model, at) => void handles.get(pick(model.entries, at).id).reload(),
  },
  preload: {
    weight: 3,
    args: [fc.nat(2), fc.boolean()],
    run({ stack }, model, n, render) {
      // A step that is prerendered goes with its dialog, which the model does not follow.
      if (render && model.entries.at(-1).layer) return;
      void stack.preload('b', { n }, { render });
      model.preload(n, render);
    },
  },
  back: {
    weight: 4,
    run({ history }, model) {
      history.back();
      if (model.entries.length > 1) model.keep(model.entries.length - 1, { retracts: true });
    },
  },
  backAndForward: {
    calm: true,
    run(world, model) {
      const top = model.entries.at(-1);
      if (isWaiting(model) || model.entries.length < 2 || top.guard !== 'yes' || top.question)
        return;
      // A leave guard's yes finishes the screen, and Forward then reopens only a page.
      if (top.layer) return;
      world.history.back();
      model.keep(model.entries.length - 1);
      hurried(world, world.history.forward);
      model.entries = [...model.entries, model.adopt({ ...newEntry(top), layer: top.layer })];
    },
  },
  forward: {
    calm: true,
    // What lies ahead depends on how history was written, so only the entries beneath are foretold.
    async run(world, model) {
      if (isWaiting(model)) return;
      hurried(world, world.history.forward);
      // The stack is stored in a microtask.
      await null;
      const { entries } = world.stack.getState();
      const adopt = ({ name, params }, at) =>
        model.entries[at] ?? { ...newEntry({ name, ...params }), layer: world.layerAt(at) };
      model.entries = [
        ...model.entries,
        ...entries.map(adopt).slice(model.entries.length).map(model.adopt, model),
      ];
    },
  },
  reload: {
    calm: true,
    run(world, model) {
      if (model.entries[0].question) return;
      world.unmount();
      model.unmount();
      hurried(world, world.mount);
      const restored = model.entries.filter(({ question }) => !question);
      model.entries = restored.map((entry) => ({ ...newEntry(entry), layer: entry.layer }));
    },
  },
};

const isWaiting = (model) => model.asking.length + model.loading.length > 0;

function hurried(world, work) {
  world.isHurried = true;
  work();
  world.isHurried = false;
}

/** A step is `[name, whether the next one follows in the same tick, ...arguments]`. */
export const sequences = fc.array(
  fc.oneof(
    ...Object.entries(STEPS).map(([name, { weight = 1, args = [] }]) => ({
      weight,
      arbitrary: fc.tuple(fc.constant(name), fc.boolean(), ...args),
    })),
  ),
  { minLength: 1, maxLength: 30, size: 'max' },
);
