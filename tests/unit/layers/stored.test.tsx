import { act, cleanup } from '@testing-library/react';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoryHistory, persist } from 'stackway/history';
import { expect, test } from 'vitest';
import { layers, panels, show } from './support';

const ALL = ['drawer: edit step', 'sheet: step plain', 'dialog: confirm'];
const fixture = readFileSync(join(import.meta.dirname, 'stored-v1-layers.json'), 'utf8');

function storageOf(text?) {
  const storage = {
    text,
    getItem: () => storage.text,
    setItem: (_, next) => (storage.text = next),
    removeItem() {},
  };
  return storage;
}

const openAll = ({ push }) =>
  push(
    'edit',
    'step',
    ['step', { n: 1 }, { modal: { variant: 'sheet', snapPoints: [0.25] } }],
    'plain',
    'confirm',
  );

test('layers keep their order and their look through Back, Forward and reload', async () => {
  const history = memoryHistory();
  await openAll(show({ plugins: [history] }));
  for (let presses = 0; presses < 3; presses++) await act(async () => history.back());
  expect(layers()).toEqual(ALL.slice(0, 1));
  for (let presses = 0; presses < 3; presses++) await act(async () => history.forward());
  expect(layers()).toEqual(ALL);

  cleanup();
  show({ plugins: [history] });
  expect(layers()).toEqual(ALL);
  expect(panels()[1].style.height).toBe('25%');
});

test('they are stored as the fixture has them, which opens whole', async () => {
  const storage = storageOf();
  await openAll(show({ plugins: [persist({ key: 'k', storage })] }));
  // The fixture is older than the optional field `initial`.
  const withoutKeys = (text) =>
    JSON.parse(text, (key, value) => (['key', 'initial'].includes(key) ? undefined : value));
  expect(withoutKeys(storage.text)).toEqual(withoutKeys(fixture));

  cleanup();
  show({ plugins: [persist({ key: 'k', storage: storageOf(fixture) })] });
  expect(layers()).toEqual(ALL);
});

test('a layer outlives a first step that a guard refuses on reload', () => {
  const beforeNavigate = ({ to }) => to.name !== 'edit';
  show({ plugins: [persist({ key: 'k', storage: storageOf(fixture) })], beforeNavigate });
  expect(layers()).toEqual(['drawer: step', ...ALL.slice(1)]);
});

test.each([null, 7, 'sheet', [], { level: -1 }, { level: 'x' }, { level: 0.5 }])(
  'an entry whose stored layer is %j is a step in the one beneath',
  (layer) => {
    const stored = JSON.parse(fixture);
    stored.stack.at(-1).layer = layer;
    show({ plugins: [persist({ key: 'k', storage: storageOf(JSON.stringify(stored)) })] });
    expect(layers()).toEqual([ALL[0], 'sheet: step plain confirm']);
  },
);

test('a stored layer brings nothing but its valid options', () => {
  const stored = JSON.parse(fixture);
  const attack = { dangerouslySetInnerHTML: { __html: '<b>' }, className: 'x' };
  stored.stack.at(-1).layer = { level: 2, variant: 'x', transition: 'y', snapPoints: 3, ...attack };
  show({ plugins: [persist({ key: 'k', storage: storageOf(JSON.stringify(stored)) })] });
  expect(layers()).toEqual(ALL);
  expect(panels()[2].className).toBe('');
});
