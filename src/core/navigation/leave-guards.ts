import type { Attempt, Checks, Instance, LeaveGuard, Position, Store } from '../store/model';
import { extend } from '../store/store';
import { selectTab } from '../tree/tabs';
import { hasLeft, screensAround } from '../tree/tree';
import { planOf } from './plan';
import { close } from './screen-actions';

/** More than any entry's number, so that a nested stack's guards outrank its host's. */
const RANKS_PER_LEVEL = 1e12;

/**
 * Guards a screen. Removing any screen that it is nested in removes it too, so the guard stands on
 * all of them. Returns its undo.
 */
export function addLeaveGuard(position: Position, ask: () => unknown): () => void {
  const screens = screensAround(position);
  const { store, entry } = screens[0]!;

  const guard: LeaveGuard = {
    position,
    rank: screens.length * RANKS_PER_LEVEL + Number(entry.id.slice(1)),
    ask() {
      const depth = store.state.entries.length;
      guard.retract = (result) => {
        const question = store.at(depth);
        if (question) close(question, result);
      };
      for (const screen of screens) screen.store.asking.add(guard);
      const answer = ask();
      // In a hidden tab, a question could never be answered, nor a refusal understood.
      if (answer !== true) for (const screen of screens) selectTab(screen.store);
      return answer;
    },
    done() {
      guard.retract = undefined;
      for (const screen of screens) screen.store.asking.delete(guard);
    },
  };

  for (const screen of screens) {
    extend(screen.store, { askLeaveGuards, isQuestion });
    screen.guards.add(guard);
  }
  return () => screens.forEach((screen) => screen.guards.delete(guard));
}

/** What takes the place of a screen that is asking is no question of that screen's. */
function isQuestion({ asking }: Store, leaving: Instance[]): boolean {
  return [...asking].some((guard) => !leaving.some(({ guards }) => guards.has(guard)));
}

/** One in a screen that is parked, or on its way out, has nothing to guard. */
const guardsOf = ({ guards }: Instance) => [...guards].filter(({ position }) => !hasLeft(position));

function* askLeaveGuards(store: Store, attempt: Attempt): Checks {
  const { request, signal } = attempt;
  const leaving = planOf(store, request)?.leaving ?? [];
  request.released = leaving.filter((screen) => guardsOf(screen).length);
  if (request.options.force) return true;
  const guards = [...leaving]
    .reverse()
    .flatMap((screen) => guardsOf(screen).sort((a, b) => b.rank - a.rank));

  // An entry is asked one question at a time.
  const busy = guards.find((guard) => guard.retract);
  if (busy) {
    if (request.retracts) busy.retract!(request.answer?.[1]);
    return false;
  }

  // A lower layer's guard may have put its question in this one, and only that is dismissed.
  const question = request.action === 'dismiss' && leaving.find((each) => each.question);
  if (question && question !== leaving[0] && store.asking.size) {
    close(question, request.answer?.[1]);
    return false;
  }

  const idsOf = () => store.state.entries.map(({ id }) => id).join();
  const asked = guards.length ? idsOf() : '';
  for (const guard of guards) {
    // Another call may have got to this one while an earlier guard was asking.
    if (guard.retract) return false;
    signal.addEventListener('abort', guard.done);
    attempt.waitsOn = leaving;
    const answer = yield guard.ask();
    attempt.waitsOn = undefined;
    signal.removeEventListener('abort', guard.done);
    guard.done();
    // If the stack has moved on, the answer is to a question that no longer stands.
    if (answer !== true || idsOf() !== asked) return false;
  }
  return true;
}
