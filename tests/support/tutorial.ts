/** The tutorial's program after each step: its first sample, with each diff applied in turn. */
export function stepsOf(page: string): string[] {
  const steps = [/^```tsx\n(.*?)^```/ms.exec(page)![1]!];
  for (const [, diff] of page.matchAll(/^```diff\n(.*?)^```/gms)) {
    steps.push(diff!.split('@@\n').reduce(applyHunk, steps.at(-1)!));
  }
  return steps;
}

function applyHunk(code: string, hunk: string): string {
  const without = (sign: string) =>
    hunk.replace(new RegExp(`^\\${sign}.*\n`, 'gm'), '').replace(/^[-+ ]/gm, '');
  const parts = code.split(without('+'));
  if (parts.length !== 2) throw new Error(`This fits ${parts.length - 1} places:\n${hunk}`);
  return parts.join(without('-'));
}
