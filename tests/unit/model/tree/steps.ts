import { ok } from 'node:assert';
import fc from 'fast-check';
import { hrefOf, isPrivate, label, stackOf, targetOf } from './plan';

const PAGES = ['product', 'product', 'invoice', 'invoice', 'cart', 'settings', 'address', 'pay'];
const ROOTS = ['catalog', 'profile', 'address'];

const n = fc.nat(1);
const withN = (...names) =>
  fc.tuple(fc.constantFrom(...names), n).map(([name, n]) => ({ name, params: { n } }));
const bare = (...names) => fc.constantFrom(...names).map((name) => ({ name, params: {} }));
const oneOf = (...values) => fc.constantFrom(...values);

/** Forward only adds, so the model takes on what is new and keeps the rest. */
function adopt(world, model, stack = model.root, seen = world.entriesOf('root')) {
  ok(
    stack.every(({ name }, at) => name === seen[at]?.name),
    `Forward made [${stack.map(label)}] into [${seen.map(label)}]`,
  );
  seen.forEach((entry, at) => {
    const isNew = !stack[at];
    const isModal = at === seen.length - 1 && stackOf(entry.name) !== 'steps' && world.isInDialog();
    if (isNew) model.add(stack, entry, isModal);
    else model.pushParams(stack[at], entry.params);
    // Forward may bring a draft back, and the test learns which when it shows.
    if (isNew) stack[at].draft = undefined;

    const { stacks } = stack[at];
    if (!stacks) return;
    const id = stacks.steps ? 'steps' : world.selectedTab();
    const opens = isNew || !stacks[id].length;
    if (!stacks.steps) model.select(id);
    if (opens) stacks[id] = [];
    adopt(world, model, stacks[id], world.entriesOf(id, entry.id));
  });
}

/** Makes a change to the model, and forbids the drafts of those of `entries` that it removes. */
function finishing(world, model, change, entries = model.entries) {
  change();
  const gone = entries.filter((entry) => entry.draft && !model.entries.includes(entry));
  for (const { draft } of gone) world.forbidden.add(draft);
}

let lastDraft = 0;

/** Each step does the same to the world and the model. One that makes a move gives back the real one. */
export const STEPS = {
  push: {
    weight: 8,
    args: [fc.oneof(withN(...PAGES), withN(...PAGES, 'confirm', 'options', 'options', 'checkout'))],
    run(world, model, to) {
      model.open(to, false);
      return world.caller().stack.push(to.name, to.params);
    },
  },
  replace: {
    weight: 3,
    args: [withN(...PAGES)],
    run(world, model, to) {
      finishing(world, model, () => model.open(to, true), [model.top]);
      return world.caller().stack.replace(to.name, to.params);
    },
  },
  pop: {
    weight: 2,
    run(world, model) {
      finishing(world, model, () => model.pop());
      return world.caller().stack.pop();
    },
  },
  close: {
    weight: 3,
    args: [oneOf('screen', 'screen', 'host')],
    run(world, model, whose) {
      const handle = world.caller()[whose];
      if (!handle || handle.name === 'home') return;
      finishing(world, model, () => (whose === 'host' ? model.root.pop() : model.pop()));
      return handle.close();
    },
  },
  type: {
    weight: 8,
    run(world, model) {
      model.top.draft = `draft ${++lastDraft}`;
      model.typed = [...(model.typed ?? []), model.top.draft];
      world.caller().type(model.top.draft);
    },
  },
  pressTab: {
    weight: 5,
    args: [oneOf('account', 'shop')],
    run(world, model, id) {
      if (model.root.length > 1 || model.top.modal) return;
      model.pressTab(id);
      world.press(id);
    },
  },
  pushParams: {
    weight: 4,
    args: [oneOf('screen', 'screen', 'host'), fc.nat(2)],
    run(world, model, whose, n) {
      const handle = world.caller()[whose];
      if (!handle || handle.name === 'signIn') return;
      model.pushParams(whose === 'host' ? model.root.at(-1) : model.top, { n });
      handle.setParams({ n }, { push: true });
    },
  },
  back: {
    weight: 4,
    run(world, model) {
      model.back();
      return world.caller().stack.back();
    },
  },
  openUrl: {
    weight: 5,
    args: [fc.oneof(withN(...PAGES), withN(...PAGES), bare(...ROOTS)), fc.boolean()],
    run(world, model, to, replace) {
      finishing(world, model, () => model.openUrl(to, replace), replace ? [model.top] : []);
      return world.caller().stack.openUrl(hrefOf(to, model.mode), { replace });
    },
  },
  signIn: {
    weight: 3,
    run(world, model) {
      world.setSignedIn((model.isSignedIn = true));
      const { next } = model.top.params;
      if (!next) return;
      model.openUrl(targetOf(next), true);
      return world.caller().stack.openUrl(next, { replace: true, fallback: '/' });
    },
  },
  signOut: {
    weight: 2,
    async run(world, model) {
      const { homeMounts } = world;
      const { entries, isSignedIn, namesUser, hasAllowedPrivate, isShopOnlyStored } = model;
      const isSure = namesUser ? isSignedIn : hasAllowedPrivate || entries.some(isPrivate);
      const isPossible = namesUser ? isSignedIn : isSure || model.hadAllowedPrivate;
      model.signOut();
      world.setSignedIn(false);
      const move = world.caller().stack.revalidate();
      await world.rest();

      // A private screen that was closed before a reload is remembered only if its params are ids.
      const hasSignedOut = world.homeMounts > homeMounts;
      ok(
        hasSignedOut ? isPossible : !isSure,
        `revalidate was ${hasSignedOut ? 'a' : 'no'} sign-out`,
      );
      model.hasAllowedPrivate = model.hadAllowedPrivate = false;
      if (hasSignedOut) {
        model.startAfresh();
        // A tab that has not shown since a reload is forgotten with the stored stacks, unless the
        // recheck has mounted it first.
        const shop = world.entriesOf('shop', world.entriesOf('root')[0].id);
        if (isShopOnlyStored && shop.map(label).join() === 'catalog') model.forgetShop();
        model.typed?.forEach((draft) => world.forbidden.add(draft));
      }
      return move;
    },
  },
  historyBack: {
    weight: 4,
    run(world, model) {
      model.back();
      world.history.back();
    },
  },
  historyForward: {
    weight: 3,
    // What lies ahead depends on how history was written, so only the entries beneath are foretold.
    async run(world, model) {
      world.history.forward();
      await world.rest();
      // A tab that Forward has opened anew may have a params step, which the model cannot see beneath.
      const isReopened = !model.home.stacks[world.selectedTab()].length;
      const { stack } = world.caller();
      if (isReopened && stack.depth === 1 && stack.canGoBack) {
        stack.back();
        await world.rest();
      }
      adopt(world, model);
    },
  },
  historyBackAndForward: {
    weight: 2,
    async run(world, model) {
      const step = model.lastStep();
      if (!step || (step.isTab && model.whenHidden === 'unmount')) return;
      world.history.back();
      await world.rest();
      world.history.forward();
    },
  },
  reload: {
    weight: 2,
    run(world, model) {
      model.hadAllowedPrivate ||= model.hasAllowedPrivate;
      model.hasAllowedPrivate = model.entries.some(isPrivate);
      model.isShopOnlyStored = model.home.shown !== 'shop';
      world.unmount();
      world.mount();
    },
  },
};

export const setups = fc.record(
  {
    mode: oneOf('path', 'hash', 'state'),
    backBehavior: oneOf('leave', 'initial', 'history'),
    whenHidden: oneOf('keep', 'freeze', 'unmount'),
    guard: oneOf('sync', 'async', 'slow'),
    isSignedIn: fc.boolean(),
    namesUser: fc.boolean(),
  },
  { noNullPrototype: true },
);

/** A step is `[name, ...arguments]`. Those in `favoured` come far more often. */
const sequencesFavouring = (favoured) =>
  fc.array(
    fc.oneof(
      ...Object.entries(STEPS).map(([name, { weight, args = [] }]) => ({
        weight: favoured.includes(name) ? 20 : weight,
        arbitrary: fc.tuple(fc.constant(name), ...args),
      })),
    ),
    { minLength: 1, maxLength: 25, size: 'max' },
  );

/** An even mix seldom strings together the five or six steps that one feature's faults need. */
export const sequences = fc.oneof(
  ...[
    [],
    ['pressTab', 'signIn', 'signOut', 'reload', 'historyBack'],
    ['pressTab', 'pushParams', 'back', 'historyBack', 'historyForward'],
    ['push', 'replace', 'openUrl'],
    ['push', 'type', 'close', 'back', 'historyForward', 'reload'],
    ['push', 'type', 'signIn', 'signOut', 'historyBack', 'historyForward', 'reload'],
  ].map(sequencesFavouring),
);
