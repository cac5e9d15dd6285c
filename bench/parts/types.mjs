// How long `tsc` takes over an app with many registered screens, against the built declarations.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { printTable } from '../lib/report.mjs';

const APPS = [
  { screens: 1, stacks: 1 },
  { screens: 500, stacks: 1 },
  { screens: 500, stacks: 10 },
];
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

const compilerOptions = {
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

// Each screen has params of its own and opens the next, by a call and by a link. The wrong call proves that they are checked.
const screenSource = (index, next) => `
function Screen${index}({ id${index} }: { id${index}: number; note?: string }) {
  const { push } = useStack();
  // @ts-expect-error
  const wrong = () => push('screen${next}', { id${next}: 'text' });
  const right = () => push('screen${next}', { id${next}: id${index} });
  return <StackLink to="screen${next}" params={{ id${next}: 1 }} onFocus={right} onBlur={wrong} />;
}`;

const mapLine = (index) =>
  `screen${index}: ${index % 2 ? `defineScreen(Screen${index}).returns<Date>()` : `Screen${index}`},`;

const routeLine = (index) =>
  `screen${index}: { path: '/screen${index}/:id${index}', params: { id${index}: Number } },`;

// Screens are dealt out in turn, so with several stacks each opens another stack's.
function appSource({ screens, stacks }) {
  const indexes = Array.from({ length: screens }, (_, index) => index);
  const lines = (stack, line) =>
    indexes
      .filter((index) => index % stacks === stack)
      .map(line)
      .join('\n');
  const nested = Array.from({ length: stacks - 1 }, (_, at) => at + 1);
  return `
import { StackLink, StackOutlet, StackProvider, defineScreen, useStack } from 'stackway';
import { browserHistory } from 'stackway/history';
${indexes.map((index) => screenSource(index, (index + 1) % screens)).join('\n')}
${[0, ...nested].map((stack) => `const stack${stack} = {\n${lines(stack, mapLine)}\n};`).join('\n')}
declare module 'stackway' {
  interface Register {
    screens: typeof stack0;
    stacks: { ${nested.map((stack) => `stack${stack}: typeof stack${stack};`).join(' ')} };
  }
}
const history = browserHistory({ routes: { screen0: { stacks: {
${nested.map((stack) => `stack${stack}: {\n${lines(stack, routeLine)}\n},`).join('\n')}
} } } });
export const App = () => (
  <StackProvider
    screens={stack0}
    initial={{ name: 'screen0', params: { id0: 1 } }}
    plugins={[history]}
    everyStack={{ beforeNavigate: ({ to }) => to?.name === 'screen0' ? undefined : { name: 'screen0', params: { id0: 1 } } }}
  >
    <StackOutlet />
  </StackProvider>
);`;
}

function check({ name, folder }, app) {
  const project = join(folder, 'tsconfig.app.json');
  writeFileSync(join(folder, 'app.tsx'), appSource(app));
  writeFileSync(project, JSON.stringify({ compilerOptions, files: ['app.tsx'] }));
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', project, '--diagnostics'], {
    encoding: 'utf8',
  });
  if (status !== 0)
    throw new Error(`The app of ${app.screens} screens does not compile:\n${stdout}`);
  const figure = (label) => new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(stdout)[1];
  return {
    Contender: name,
    Screens: app.screens,
    Stacks: app.stacks,
    'Check, s': figure('Check time'),
    'All of tsc, s': figure('Total time'),
    Instantiations: figure('Instantiations'),
  };
}

export function types({ stackways }) {
  const rows = stackways.flatMap((each) => APPS.map((app) => check(each, app)));
  printTable('Type-checking an app', rows);
}
