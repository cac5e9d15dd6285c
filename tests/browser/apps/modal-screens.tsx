import * as Select from '@radix-ui/react-select';
import { useContext, useState } from 'react';
import { StackHeader, StackLink, StackModal, StackProvider, defineScreen } from 'stackway';
import { useLeaveGuard, useScreen, useStack } from 'stackway';
import { Notify } from './modal-page';

const rows = (count) => Array.from({ length: count }, (_, at) => <p key={at}>Row {at}</p>);

/** While there is text in it, leaving asks the question that `?guard` names. */
function Draft() {
  const { push } = useStack();
  const [text, setText] = useState('');
  const guards = {
    refuse: () => false,
    confirm: async () => (await push('confirm').result) === true,
    late: () => new Promise((resolve) => window.questions.push(resolve)),
  };
  const guard = guards[new URLSearchParams(location.search).get('guard')];
  useLeaveGuard(guard, !!guard && text !== '');
  return <input aria-label="Note" value={text} onChange={({ target }) => setText(target.value)} />;
}

function Step({ title, width = 300, height = 160, children }) {
  return (
    <>
      <StackHeader title={title} />
      <div style={{ boxSizing: 'border-box', width, minHeight: height, padding: 40 }}>
        {children}
      </div>
    </>
  );
}

function Confirm() {
  const { close } = useScreen();
  return (
    <Step title="Discard?">
      <button onClick={() => close(true)}>Discard</button>
      <button onClick={() => close(false)}>Keep</button>
    </Step>
  );
}

function Kit() {
  const notify = useContext(Notify);
  const roles = Array.from({ length: 30 }, (_, at) => `Role ${at}`);
  return (
    <Step title="Kit" height={300}>
      <Select.Root defaultValue="Role 0">
        <Select.Trigger aria-label="Role">
          <Select.Value />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content position="popper" className="listbox">
            <Select.Viewport>
              {roles.map((role) => (
                <Select.Item key={role} value={role}>
                  <Select.ItemText>{role}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <button onClick={notify}>Notify</button>
      <button popoverTarget="tip">Help</button>
      <p id="tip" popover="auto">
        A native popover
      </p>
    </Step>
  );
}

function Fields() {
  return (
    <div style={{ padding: 16 }}>
      <button hidden>Hidden</button>
      <input type="radio" name="size" aria-label="Small" />
      <input type="radio" name="size" aria-label="Large" defaultChecked />
      <input aria-label="Name" autoFocus />
      <button>Save</button>
      <button disabled>Disabled</button>
    </div>
  );
}

function Host({ initial }) {
  return (
    <Step title="Host">
      <StackProvider screens={screens} initial={initial} modal>
        <StackLink to="first">Inner</StackLink>
        <StackModal />
      </StackProvider>
    </Step>
  );
}

const step = (screen, options?) => defineScreen(screen, { modal: true, ...options });

export const screens = {
  home: (
    <>
      <StackHeader title="Home" />
      <StackLink to="draft">Write</StackLink>
      <StackLink to="first">Open</StackLink>
    </>
  ),
  draft: (
    <Step title="Draft">
      <Draft />
    </Step>
  ),
  first: step(
    <Step title="First">
      <Draft />
      <StackLink to="second">Next</StackLink>
    </Step>,
  ),
  second: step(
    <Step title="Second" width={350} height={320}>
      <StackLink to="receipt">Pay</StackLink>
    </Step>,
  ),
  receipt: step(<Step title="Receipt" />, { allowBack: false }),
  long: step(
    <Step title="Long" width="auto">
      {rows(80)}
      <button>End</button>
    </Step>,
  ),
  confirm: step(Confirm),
  kit: step(Kit),
  fields: step(Fields),
  host: step(Host),
};
