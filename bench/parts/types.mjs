// How long `tsc` takes over an app with many registered screens, against the built declarations.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { printTable } from '../lib/report.mjs';

const SCREEN_COUNTS = [1, 500];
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

// Each screen has params of its own and opens the next. The wrong call proves that they are checked.
const screenSource = (index, next) => `
function Screen${index}({ id${index} }: { id${index}: number; note?: string }) {
  const { push } = useStack();
  // @ts-expect-error
  const wrong = () => push('screen${next}', { id${next}: 'text' });
  return <button onClick={() => push('screen${next}', { id${next}: id${index} })} onBlur={wrong} />;
}`;

const mapLine = (index) =>
  `screen${index}: ${index % 2 ? `defineScreen(Screen${index}).returns<Date>()` : `Screen${index}`},`;

function appSource(count) {
  const indexes = Array.from({ length: count }, (_, index) => index);
  return `
import { StackOutlet, StackProvider, defineScreen, useStack } from 'stackway';
${indexes.map((index) => screenSource(index, (index + 1) % count)).join('\n')}
const screens = {
${indexes.map(mapLine).join('\n')}
};
declare module 'stackway' { interface Register { screens: typeof screens } }
export const App = () => (
  <StackProvider screens={screens} initial={{ name: 'screen0', params: { id0: 1 } }}>
    <StackOutlet />
  </StackProvider>
);`;
}

function check({ name, folder }, count) {
  const project = join(folder, 'tsconfig.app.json');
  writeFileSync(join(folder, 'app.tsx'), appSource(count));
  writeFileSync(project, JSON.stringify({ compilerOptions, files: ['app.tsx'] }));
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', project, '--diagnostics'], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`The app of ${count} screens does not compile:\n${stdout}`);
  const figure = (label) => new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(stdout)[1];
  return {
    Contender: name,
    Screens: count,
    'Check, s': figure('Check time'),
    'All of tsc, s': figure('Total time'),
    Instantiations: figure('Instantiations'),
  };
}

export function types({ stackways }) {
  const rows = stackways.flatMap((each) => SCREEN_COUNTS.map((count) => check(each, count)));
  printTable('Type-checking an app', rows);
}
