import type { EntrySnapshot, Snapshot } from './snapshot';
import { stacksInView } from './snapshot';

/** One press of Back: an entry to pop, or else one of that entry's params steps or tab steps. */
export interface Step {
  key: number;
  entry: EntrySnapshot;
  beside?: boolean;
}

/**
 * What Back would take away, one by one from the end: all that shows but each stack's root page.
 * So the last step is the top of the innermost stack in view that has somewhere to go.
 */
export function stepsOf(snapshot: Snapshot): Step[] {
  const steps: Step[] = snapshot.flatMap((entry, at) => [
    ...(at || entry.options.modal ? [{ key: entry.key, entry }] : []),
    ...stepsWithin(entry),
  ]);
  // A list's step goes after those of the pages that were open beside it.
  for (let at = steps.length - 2; at >= 0; at--) {
    const { key, beside } = steps[at]!;
    if (!beside) continue;
    const later = steps.findIndex((step, index) => index > at && step.key > key);
    steps.splice(later < 0 ? Infinity : later - 1, 0, ...steps.splice(at, 1));
  }
  return steps;
}

function stepsWithin(entry: EntrySnapshot): Step[] {
  const { stacks, tabSteps = [], paramsSteps = [] } = entry;
  const nested = [
    // A tab that Back returns to keeps its own steps beneath, so that no return adds to history.
    ...tabSteps.flatMap(({ key, tab }) => [
      ...stepsOf(stacks.find(([id]) => id === tab)?.[1] ?? []),
      { key, entry },
    ]),
    ...stacksInView(entry).flatMap(([, inner]) => stepsOf(inner)),
  ];

  // Between the screen's own steps and those nested in it, the later goes first.
  const own: Step[] = paramsSteps.map(({ key, beside }) => ({ key, entry, beside }));
  const lastFirst: Step[] = [];
  while (own.length && nested.length) {
    lastFirst.push((own.at(-1)!.key > nested.at(-1)!.key ? own : nested).pop()!);
  }
  return [...own, ...nested, ...lastFirst.reverse()];
}

/** The tree as it was before the steps that have these keys. */
export function without(snapshot: Snapshot, dropped: Set<number>): Snapshot {
  const isKept = ({ key }: { key: number }) => !dropped.has(key);
  const isDropped = ({ key }: { key: number }) => dropped.has(key);
  const isPlain = ({ paramsSteps, tabSteps, stacks }: EntrySnapshot) =>
    !paramsSteps && !tabSteps && !stacks.length;
  return snapshot.filter(isKept).map((entry) =>
    isPlain(entry)
      ? entry
      : {
          ...entry,
          params: entry.paramsSteps?.find(isDropped)?.params ?? entry.params,
          paramsSteps: entry.paramsSteps?.filter(isKept),
          tab: entry.tabSteps?.find(isDropped)?.tab ?? entry.tab,
          tabSteps: entry.tabSteps?.filter(isKept),
          stacks: entry.stacks.map(([id, nested]) => [id, without(nested, dropped)]),
        },
  );
}
