import { warnOnce } from '../errors';
import { mapValues } from '../state/entry';
import type { Instance, Position, Request, Store } from '../store/model';
import type { Move } from '../store/stack';
import { discardOne, discardPreloadAround } from '../tree/parking';
import { positionOf, screensAround, stacksAround } from '../tree/tree';
import { stay } from './move';
import { guardRecordOf, passesDraft } from './sign-out';
import { forgetInput, isHandlingInput } from './user-input';

// A screen leaves in one of two ways. After going back, Forward may bring it back with its draft.
// After finishing, its state and its params never return.

/** Whether a request finishes a screen that it removes. */
export function finishes(request: Request, screen: Instance): boolean {
  const { goesBack, options, released, leaving } = request;
  const hasResult = screen.reply.preset !== undefined;
  // A caller that is being replaced may be a step of a stack that is nested in this screen.
  const isReplaced = leaving && screensAround(positionOf(leaving.store, leaving)).includes(screen);
  return !!(!goesBack || options.force || released?.length || isReplaced || hasResult);
}

/** Tells the plugins that store stacks which screens have come, and which must not come back. */
export function emitCommit(store: Store, added: Instance[], finished: Instance[]): void {
  if (finished.length) forgetInput();
  for (const each of stacksAround(store)) each.emit('commit', { added, finished });
}

type Action = (...args: unknown[]) => Move | undefined;

/** The actions that would finish their caller, if it were still on the stack. */
const FINISHING = /^(close|dismiss|navigate|pop|replace|reset)/;

/**
 * Actions for the component at `origin`. They do nothing in a prerender, or once the user has gone
 * back from the screen: `await check(); push('review')` must not overrule Back.
 *
 * A sign-out remounts every screen's content, so the next user gets new actions. A call on the old
 * ones comes from the last user's code, and is refused if its params could hold what that user typed.
 */
export function actionsFor<Actions extends object>(origin: Position, actions: Actions): Actions {
  const { store } = origin;
  const screens = screensAround(origin);
  const { signOuts } = guardRecordOf(store);
  // A screen that goes back by its own call may go on navigating, as in `pop(); push('help')`.
  const excuse = () => screens.forEach((screen) => (screen.abandonedWith = undefined));

  function call(name: string, action: Action, ...args: unknown[]) {
    if (discardPreloadAround(origin)) return stay(store);
    if (name === 'revalidate') return action(...args);

    const abandoned = screens.find(({ abandonedWith }) => abandonedWith);
    if (abandoned) {
      // The user went back while it was saving. The save is done, so Forward must not repeat it.
      if (FINISHING.test(name) && !isHandlingInput()) {
        emitCommit(
          abandoned.store,
          [],
          [name === 'dismiss' ? abandoned.abandonedWith! : abandoned],
        );
        discardOne(abandoned);
      }
      return stay(store, 'refused');
    }
    // A component outside every screen is not remounted, so the next user calls these same actions.
    const isSignedOut = screens[0] && signOuts < guardRecordOf(store).signOuts;
    if (isSignedOut && passesDraft(store, name, args)) {
      if (process.env.NODE_ENV !== 'production') {
        warnOnce(
          `\`${name}\` was refused, since the user has signed out and its params may be private. To show a notice, navigate in the handler that calls \`revalidate\`, with no \`await\` between.`,
        );
      }
      return stay(store, 'refused');
    }

    const move = action(...args);
    excuse();
    void move?.outcome?.then((outcome) => outcome === 'moved' && excuse());
    return move;
  }

  return mapValues(actions, (action, name) => call.bind(null, name, action as Action)) as Actions;
}
