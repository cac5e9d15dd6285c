import { StackHeader, StackOutlet, StackProvider, type WrapperProps } from 'stackway';
import { useLeaveGuard, useScreen, useScreenState, useStack } from 'stackway';
import type { Delivery } from '../../model';
import { BLANK, Draft } from './draft';
import { steps } from './steps';

/** One screen of the app, with a stack of steps inside it. It holds the draft, so that outlives a reload. */
export function Checkout() {
  const { push } = useStack();
  const [draft, setDraft] = useScreenState('draft', BLANK);
  const change = (patch: Partial<Delivery>) => setDraft({ ...draft, ...patch });
  const address = [draft.name, draft.street, draft.town];

  useLeaveGuard(async () => (await push('discard').result) === true, address.some(Boolean));

  return (
    <Draft value={{ draft, change }}>
      <StackProvider
        id="steps"
        screens={steps}
        initial="address"
        wrapper={Step}
        // Back and then Next loses nothing, not even what is too private to store.
        whenPopped="keep"
        // A link to a later step leads to the first.
        beforeNavigate={({ to }) => to?.name === 'address' || address.every(Boolean)}
      >
        <StackOutlet />
      </StackProvider>
    </Draft>
  );
}

function Step({ entry, children }: WrapperProps) {
  const names = Object.keys(steps);
  return (
    <>
      <StackHeader showClose closeText="Cancel">
        <div className="mx-auto flex w-full max-w-2xl gap-1 px-3 pb-3">
          {names.map((name, at) => (
            <span
              key={name}
              className={`h-1 flex-1 rounded-full ${at <= names.indexOf(entry.name) ? 'bg-accent' : 'bg-line'}`}
            />
          ))}
        </div>
      </StackHeader>
      {children}
    </>
  );
}

export function Discard() {
  const { close } = useScreen('discard');
  return (
    <div className="column">
      <p>Your basket stays as it is, but the address that you typed will be lost.</p>
      <div className="grid grid-cols-2 gap-2">
        <button className="button" onClick={() => close(true)}>
          Leave
        </button>
        <button className="button primary" onClick={() => close(false)}>
          Stay
        </button>
      </div>
    </div>
  );
}
