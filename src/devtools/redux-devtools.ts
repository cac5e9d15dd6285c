import type { Entry, Stack, StackEvent, StackState, UntypedScreens } from '../core/internal';
import { hasSecret, watchSecrets } from '../document/secrets';

export interface ReduxDevToolsOptions {
  /** Names the stack in the extension's list. @default 'Stackway' */
  name?: string;
}

interface Monitor {
  init(state: object): void;
  send(action: { type: string }, state: object): void;
}

type Host = { __REDUX_DEVTOOLS_EXTENSION__?: { connect(options: object): Monitor } };

/** No time travel: an entry's component state and its pending result can't be brought back. */
const FEATURES = { pause: true, export: true };

/** A plugin that shows each action and state in Redux DevTools. Without them it does nothing. */
export function reduxDevTools({ name = 'Stackway' }: ReduxDevToolsOptions = {}) {
  // StrictMode connects a plugin twice, and each connection would be listed.
  const monitors = new WeakMap<object, Monitor>();
  watchSecrets();

  return {
    connect(stack: object): (() => void) | undefined {
      const extension = (globalThis as Host).__REDUX_DEVTOOLS_EXTENSION__;
      if (!extension) return;
      const monitor = monitors.get(stack) ?? extension.connect({ name, features: FEATURES });
      monitors.set(stack, monitor);
      return log(stack as Stack<UntypedScreens>, monitor);
    },
  };
}

function log(stack: Stack<UntypedScreens>, monitor: Monitor): () => void {
  let shown = stack.getState();
  let started: StackEvent | undefined;
  monitor.init(contentsOf(shown));

  const undos = [
    stack.on('start', (event) => (started = event)),
    stack.on('cancel', (event) =>
      monitor.send(toAction(`${event.action} (cancelled)`, event), contentsOf(shown)),
    ),
    stack.subscribe((state) => {
      if (state.entries === shown.entries) return;
      const action =
        started?.entries === state.entries
          ? toAction(started.action, started)
          : { type: nameChange(shown.entries, state.entries) };
      monitor.send(action, contentsOf((shown = state)));
    }),
  ];
  return () => undos.forEach((undo) => undo());
}

function contentsOf({ entries, pageCount }: StackState) {
  return { entries: entries.map(withoutSecrets), pageCount };
}

function toAction(type: string, { from, to, direction, transition }: StackEvent) {
  return { type, from: withoutSecrets(from), to: withoutSecrets(to), direction, transition };
}

/** The extension keeps its log after a sign-out, and can export it. */
function withoutSecrets(entry: Entry | null) {
  if (!entry) return null;
  const params = Object.entries(entry.params).map(([key, value]) => [
    key,
    isSecret(value) ? '(secret)' : value,
  ]);
  return { ...entry, params: Object.fromEntries(params) };
}

function isSecret(value: unknown): boolean {
  try {
    return hasSecret(JSON.stringify(value) ?? '');
  } catch {
    // It has a cycle, as a React element does.
    return false;
  }
}

/** A change with no transition has no `start` event, so it is named by what it did. */
function nameChange(before: readonly Entry[], after: readonly Entry[]): string {
  if (!before.length) return 'initial';
  const known = new Set(before.map(({ id }) => id));
  if (after.length === before.length - 1 && after.every(({ id }) => known.has(id))) return 'remove';
  const isSame =
    after.length === before.length && after.every(({ id }, at) => id === before[at]!.id);
  return isSame ? 'setParams' : 'reset';
}
