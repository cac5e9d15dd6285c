export const UNSETTLED = 'unsettled';

const isSame = (a, b) => a?.name === b.name && a.n === b.n;
const isEqual = (a, b) => a.length === b.length && a.every((entry, at) => entry === b[at]);

export const newEntry = ({ name, n }) => ({ name, n, guard: 'yes', heirs: [] });
const newMove = () => ({ finished: UNSETTLED, result: undefined });

/**
 * What a stack should do, on a plain array. `locked` is refused by `beforeNavigate`, `slow` waits in
 * `beforeEnter`, `b` has a `load`, `dialog` and `confirm` are modal, and `sheet` and `drawer` open layers. An entry's leave guard says `yes` or `no`,
 * answers `later`, or pushes a `confirm` screen.
 */
export class Model {
  entries = [newEntry({ name: 'a', n: 0 })];
  /** Calls that wait for a leave guard, and calls that wait for `beforeEnter`. */
  asking = [];
  loading = [];
  isEntering = false;
  confirms = 0;
  /** For each `n` that `b` has been preloaded with, whether it was to be rendered too. */
  preloads = new Map();
  /** What happens once the current tick is over. */
  queue = [];

  get pageCount() {
    const firstModal = this.entries.findIndex(({ layer }) => layer);
    return firstModal < 0 ? this.entries.length : firstModal;
  }

  /** Where the layer of an entry starts. */
  startOf({ layer }) {
    return layer
      ? this.entries.findIndex((each) => each.layer?.level === layer.level)
      : this.entries.length;
  }

  push(target) {
    return this.repeated(target) ?? this.add(target, () => this.entries);
  }

  replace(target, force) {
    return this.add(target, () => this.entries.slice(0, -1), { force, replaces: true });
  }

  navigate(target) {
    const at = this.entries.findLastIndex((entry) => isSame(entry, target));
    return this.repeated(target) ?? (at < 0 ? this.push(target) : this.keep(at + 1));
  }

  reset(kept, target, force) {
    if (target) return this.add(target, () => kept, { force });
    return this.call({ next: () => kept, force });
  }

  preload(n, render) {
    const ready = [this.entries.at(-1), ...this.asking.map(({ entry }) => entry)];
    if (this.preloads.has(n) || !ready.some((entry) => isSame(entry, { name: 'b', n }))) {
      this.isShuffled ||= render;
      this.preloads.set(n, render || this.preloads.get(n));
    }
  }

  /** A new entry takes the preload of its params. */
  adopt(entry) {
    if (entry.name === 'b') this.preloads.delete(entry.n);
    return entry;
  }

  remove(entry, force) {
    return this.call({ next: () => this.entries.filter((each) => each !== entry), force });
  }

  /** Leaves `count` entries, but never fewer than the root, and answers the lowest that goes. */
  keep(count, { result, ...rest } = {}) {
    const next = () => this.entries.slice(0, Math.max(count, 1));
    return this.call({ next, answer: [this.entries[count], result], ...rest });
  }

  answer(call, isAllowed) {
    if (!this.asking.includes(call)) return;
    this.asking = this.asking.filter((each) => each !== call);
    if (isAllowed && isEqual(call.before, this.entries)) this.proceed(call);
    else this.refuse(call);
  }

  load(call, isAllowed) {
    this.loading = this.loading.filter((each) => each !== call);
    if (isAllowed) this.commit(call);
    else this.refuse(call);
  }

  settle() {
    while (this.queue.length) this.queue.shift()();
    this.isEntering = false;
  }

  unmount() {
    this.preloads.clear();
    [...this.asking, ...this.loading].forEach((call) => this.refuse(call));
    this.entries.forEach((entry) => this.release(entry));
    this.settle();
  }

  repeated(target) {
    const pending = [...this.asking, ...this.loading].sort((a, b) => a.order - b.order);
    const earlier = [this.isEntering && this.entries.at(-1), ...pending.map(({ entry }) => entry)];
    const entry = earlier.find((each) => each && isSame(each, target));
    if (!entry?.move) return;
    // The earlier caller gets nothing, and nor does whoever pushed an entry that this one replaced.
    const { move: first } = entry;
    const move = {
      result: UNSETTLED,
      get finished() {
        return first.finished;
      },
    };
    this.release(entry);
    entry.heirs.push((result) => (move.result = result));
    return (entry.move = move);
  }

  add(target, beneath, rest = {}) {
    const entry = { ...newEntry(target), move: { ...newMove(), result: UNSETTLED } };
    const { move } = entry;
    entry.heirs.push((result) => (move.result = result));
    return this.call({ entry, move: entry.move, next: () => [...beneath(), entry], ...rest });
  }

  calls = 0;

  call(request) {
    const call = { move: newMove(), order: this.calls++, before: this.entries, ...request };
    this.loading.forEach((earlier) => this.refuse(earlier));
    call.leaving = this.leaving(call);
    call.unasked = call.force ? [] : [...call.leaving].reverse();
    const busy = call.unasked.map((entry) => this.questionOf(entry)).find(Boolean);

    if (isEqual(call.next(), this.entries) || call.entry?.name === 'locked') {
      this.refuse(call);
    } else if (busy) {
      this.refuse(call);
      const depth = busy.before.length;
      if (call.retracts && this.entries[depth]) this.keep(depth, { result: call.answer[1] });
    } else if (
      call.dismisses &&
      this.asking.length &&
      call.leaving.findIndex(({ question }) => question) > 0
    ) {
      this.refuse(call);
      this.keep(this.entries.indexOf(call.leaving.find(({ question }) => question)), {
        result: call.answer[1],
      });
    } else {
      this.proceed(call);
    }
    return call.move;
  }

  leaving(call) {
    return this.entries.filter((entry) => !call.next().includes(entry));
  }

  questionOf(entry) {
    return this.asking.find(({ asked }) => asked === entry);
  }

  proceed(call) {
    while ((call.asked = call.unasked.shift())) {
      const { guard } = call.asked;
      if (guard === 'no' || this.questionOf(call.asked)) return this.refuse(call);
      if (guard === 'yes') continue;
      call.guard = guard;
      this.asking = [...this.asking, call];
      if (guard === 'later') return;
      this.push({ name: 'confirm', n: ++this.confirms });
      this.entries.at(-1).heirs.push((result) => {
        this.queue.push(() => this.answer(call, result === true));
      });
      return;
    }
    if (call.entry?.name === 'slow') this.loading = [...this.loading, call];
    else this.commit(call);
  }

  refuse(call) {
    this.asking = this.asking.filter((each) => each !== call);
    this.loading = this.loading.filter((each) => each !== call);
    call.move.finished = false;
    if (call.entry) this.release(call.entry);
  }

  commit(call) {
    const { entry, replaces, answer = [], move } = call;
    const [from, leaving, next] = [this.entries.at(-1), this.leaving(call), call.next()];
    const to = next.at(-1);
    if (entry) {
      this.adopt(entry);
      entry.question = this.asking.some(({ asked }) => !leaving.includes(asked));
      const level = (next.at(-2)?.layer?.level ?? -1) + 1;
      const joined = (replaces ? from : next.at(-2))?.layer;
      const opened = /dialog|confirm/.test(entry.name) ? { level, variant: 'dialog' } : undefined;
      entry.layer = /sheet|drawer/.test(entry.name)
        ? { level, variant: entry.name }
        : (joined ?? opened);
    }
    if (from !== to) this.isEntering = !!entry;
    this.entries = next;
    move.finished = true;

    for (const gone of leaving) {
      if (replaces) entry.heirs.push(...gone.heirs);
      else this.release(gone, gone === answer[0] ? answer[1] : undefined);
    }
    const isStale = (other) => other.leaving.some((each) => leaving.includes(each));
    const stale = [...this.asking.filter(isStale), ...(leaving.length ? this.loading : [])];
    stale.forEach((other) => this.refuse(other));
  }

  release(entry, result) {
    entry.heirs.splice(0).forEach((heir) => heir(result));
  }
}
