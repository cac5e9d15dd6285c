// Stacks with history, for jobs that can be made ten times the size. `window.jobs` has them.
import 'stackway/styles.css';
import { useEffect } from 'react';
import { defineScreen, StackOutlet, StackProvider, useStack } from 'stackway';
import { browserHistory } from 'stackway/history';
import { Page } from './page';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const rows = (count) => times(count, (id) => ({ id, name: `Row ${id}` }));
let innermost;

function Handle() {
  const stack = useStack();
  useEffect(() => void (innermost ??= stack), [stack]);
  return null;
}

const Nest = ({ levels }) => (
  <StackProvider
    id="in"
    screens={screens}
    initial={{ name: levels > 1 ? 'nest' : 'leaf', params: { levels: levels - 1 } }}
  >
    <StackOutlet />
    <Handle />
  </StackProvider>
);

const Leaf = () => null;
// A link passes in only the params that are listed, or that the screen's `validate` gives back.
const anyParams = {
  '~standard': { version: 1, vendor: 'bench', validate: (params) => ({ value: { ...params } }) },
};
const linked = defineScreen(Leaf, { validate: anyParams });
const screens = { page: () => <Page level={1} />, leaf: Leaf, linked, nest: Nest };

const jobsOf = (stack) => ({
  params: (size) => stack.push('leaf', { rows: rows(size) }).finished,
  cycle(size) {
    const table = {};
    table.rows = rows(size).map((row) => ({ ...row, table }));
    return stack.push('leaf', { table }).finished;
  },
  query: (size) =>
    stack.openUrl(`/linked?${times(size, (at) => `p${at}=${at}`).join('&')}`).finished,
  entries: (size) => stack.reset(times(size, (id) => ({ name: 'leaf', params: { id } }))).finished,
  async nesting(size) {
    innermost = undefined;
    await stack.push('nest', { levels: size }).finished;
    while (!innermost) await new Promise(requestAnimationFrame);
    await innermost.push('leaf').finished;
  },
});

function Jobs() {
  const stack = useStack();
  useEffect(() => void (window.jobs = jobsOf(stack)), [stack]);
  return null;
}

export const App = () => (
  <StackProvider
    screens={screens}
    initial="page"
    maxMounted={3}
    plugins={[browserHistory({ params: { levels: Number } })]}
    everyStack={{ transition: 'none' }}
  >
    <StackOutlet />
    <Jobs />
  </StackProvider>
);
