import { DIALOGS, HOSTS, hrefOf, isHost, isPrivate, SCREENS, stackOf } from './plan';

const isSame = (a, b) =>
  a?.name === b.name && JSON.stringify(a.params) === JSON.stringify(b.params);
const dropWhere = (stack, isDropped) =>
  stack.splice(0, Infinity, ...stack.filter((entry) => !isDropped(entry)));
const closeDialog = (stack) => dropWhere(stack, ({ modal }) => modal);
const later = (a, b) => (!a || b?.time > a.time ? b : a);

/**
 * What the tree should do, on plain arrays. A host entry has its `stacks`, and the id of the one
 * that is `shown`. A tab that is unvisited, emptied or unmounted is an empty array. Whatever Back
 * can take has the `time` at which it came.
 */
export class TreeModel {
  time = 0;

  constructor({ mode, backBehavior, whenHidden, isSignedIn, namesUser }) {
    Object.assign(this, { mode, backBehavior, whenHidden, isSignedIn, namesUser });
    this.root = [];
    this.add(this.root, { name: 'home', params: {} });
  }

  get home() {
    return this.root[0];
  }

  /** The innermost stack in view. */
  get stack() {
    const { stacks, shown } = this.root.at(-1);
    return stacks?.[shown] ?? this.root;
  }

  get top() {
    return this.stack.at(-1);
  }

  /** That of the highest entry that has a route. */
  get href() {
    const routed = (stack) => stack.findLast(({ name }) => !DIALOGS.includes(name));
    const outer = routed(this.root);
    return hrefOf(outer.stacks ? routed(outer.stacks[outer.shown]) : outer, this.mode);
  }

  /** Every entry, in every stack. */
  get entries() {
    return this.root.flatMap((entry) => [entry, ...Object.values(entry.stacks ?? {}).flat()]);
  }

  /** `push` or `replace`, from the screen in view. */
  open(target, replaces) {
    const id = stackOf(target.name);
    if (id === stackOf(this.top.name) && (id === 'root' || !this.refuses(target))) {
      const arriving = this.refuses(target) ? this.signInFor(target) : target;
      if (arriving !== target && isSame(this.top, arriving)) return;
      return this.add(this.stack, arriving, replaces && this.stack.pop().modal);
    }
    this.travel(target, { leaving: replaces && this.top, goesBack: id !== 'root' });
  }

  openUrl(target, replaces) {
    this.travel(target, { leaving: replaces && this.top, goesBack: true, closesDialogs: true });
  }

  pop() {
    if (this.stack.length > 1) this.stack.pop();
  }

  pressTab(id) {
    if (id === this.home.shown) this.home.stacks[id].length = 1;
    else this.select(id);
  }

  pushParams(entry, params) {
    if (isSame(entry, { ...entry, params })) return;
    entry.paramsSteps.push({ time: ++this.time, params: entry.params });
    entry.params = params;
  }

  /** What Back would do, if anything. */
  lastStep(stack = this.root) {
    const entry = stack.at(-1);
    const { stacks, shown, tabStep, paramsSteps, time } = entry;
    const nested = stacks && this.lastStep(stacks[shown]);
    const toTab = tabStep && { ...tabStep, isTab: true, take: () => this.returnToTab() };
    const toParams = paramsSteps.at(-1) && {
      time: paramsSteps.at(-1).time,
      take: () => (entry.params = paramsSteps.pop().params),
    };
    const pop = stack.length > 1 ? { time, take: () => stack.pop() } : undefined;
    return later(nested ?? toTab, toParams) ?? pop;
  }

  back() {
    this.lastStep()?.take();
  }

  signOut() {
    const { top, home } = this;
    this.isSignedIn = false;
    for (const stack of [this.root, ...this.root.map(({ stacks }) => stacks?.steps ?? [])]) {
      dropWhere(stack, isPrivate);
    }
    for (const { stacks } of this.root) if (stacks?.steps) this.fill(stacks, 'steps');
    home.stacks.account = [];
    this.show('shop');
    home.tabStep = undefined;

    const signIn = isPrivate(top) && this.signInFor(top);
    if (signIn && !isSame(this.root.at(-1), signIn)) this.add(this.root, signIn);
  }

  /** What a sign-out does to the entries that stay. */
  startAfresh() {
    for (const entry of this.entries) Object.assign(entry, { draft: '', paramsSteps: [] });
  }

  forgetShop() {
    this.home.stacks.shop = [];
    this.fill(this.home.stacks, 'shop');
  }

  refuses(target) {
    return isPrivate(target) && !this.isSignedIn;
  }

  signInFor(target) {
    return { name: 'signIn', params: { next: hrefOf(target, this.mode) } };
  }

  /** A move that may end in any stack. `leaving` is the entry that it takes out. */
  travel(target, trip) {
    const id = stackOf(target.name);
    let host = this.root.findLast(({ name }) => name === HOSTS[id]);
    if (id === 'steps' && !host) {
      // A stack that has yet to mount has no guard to ask.
      this.arrive(this.root, { name: 'checkout', params: {} }, { ...trip, goesBack: false });
      [host, trip] = [this.root.at(-1), { ...trip, leaving: undefined }];
    }
    if (this.refuses(target)) {
      const signIn = this.signInFor(target);
      if (!isSame(this.top, signIn)) this.arrive(this.root, signIn, { ...trip, goesBack: false });
    } else if (host) {
      const from = this.stack;
      this.root.length = this.root.indexOf(host) + 1;
      this.arrive(this.fill(host.stacks, id), target, trip, from);
      if (host === this.home) this.select(id);
    } else {
      this.arrive(this.root, target, trip);
    }
  }

  arrive(stack, target, { leaving, goesBack, closesDialogs }, from = this.stack) {
    const found = goesBack && stack.findLast((entry) => isSame(entry, target));
    const { shop } = this.home.stacks;
    const isUncovered = this.root.slice(1).every(({ modal }) => modal);
    if (from !== stack && leaving !== from[0]) dropWhere(from, (entry) => entry === leaving);
    if (closesDialogs && stack !== shop && isUncovered && this.home.shown === 'shop') {
      closeDialog(shop);
    }

    if (found) return void (stack.length = stack.indexOf(found) + 1);
    dropWhere(stack, (entry) => entry === leaving);
    if (closesDialogs) closeDialog(stack);
    this.add(stack, target);
  }

  add(stack, { name, params }, isModal = false) {
    const modal = isModal || DIALOGS.includes(name) || !!stack.at(-1)?.modal;
    const entry = { name, params, modal, time: ++this.time, paramsSteps: [], draft: '' };
    this.hasAllowedPrivate ||= isPrivate(entry);
    if (isHost(name)) {
      const ids = Object.keys(HOSTS).filter((id) => HOSTS[id] === name);
      entry.stacks = Object.fromEntries(ids.map((id) => [id, []]));
      this.fill(entry.stacks, (entry.shown = ids[0]));
    }
    stack.push(entry);
  }

  /** Gives a stack, opened on its `initial` if it was empty. */
  fill(stacks, id) {
    if (!stacks[id].length) this.add(stacks[id], { name: SCREENS[id][0], params: {} });
    return stacks[id];
  }

  select(id) {
    const { home, backBehavior } = this;
    const tab = home.shown;
    if (id === tab) return;
    const first = { name: SCREENS[id][0], params: {} };
    if (this.refuses(first)) return this.travel(first, {});
    const isStep = backBehavior === 'history' || (backBehavior === 'initial' && tab === 'shop');
    home.tabStep = isStep ? { time: ++this.time, tab } : undefined;
    this.show(id);
  }

  returnToTab() {
    this.show(this.home.tabStep.tab);
    this.home.tabStep = undefined;
  }

  show(id) {
    if (id === 'shop') this.isShopOnlyStored = false;
    const { home } = this;
    if (this.whenHidden === 'unmount' && id !== home.shown) home.stacks[home.shown] = [];
    this.fill(home.stacks, (home.shown = id));
  }
}
