import { useState, type FormEvent } from 'react';
import { StackHeader, StackOutlet, StackProvider, createStackHooks, defineScreen } from 'stackway';
import { Button, Choice, Field, Icon } from '../support';

const screens = {
  name: defineScreen(Name, { title: 'New workspace' }),
  plan: defineScreen(Plan, { title: 'Choose a plan', whenPopped: 'keep' }),
  ready: defineScreen(Ready, { title: 'All set' }),
};

const { useStack } = createStackHooks<typeof screens>();

/** The card has no height: the outlet takes each step's, and animates between them. */
export function Wizard() {
  return (
    <StackProvider screens={screens} initial="name" swipeBack={{ mouse: true }}>
      <div className="card">
        <StackHeader right={<Progress />} />
        <StackOutlet />
      </div>
    </StackProvider>
  );
}

function Progress() {
  const { depth } = useStack();
  return (
    <small style={{ paddingInline: 16 }} dir="ltr">
      {depth} of 3
    </small>
  );
}

function Name() {
  const [workspace, setWorkspace] = useState('Harbour Studio');
  const { push } = useStack();

  function next(event: FormEvent) {
    event.preventDefault();
    push('plan', { workspace });
  }

  return (
    <form className="body" onSubmit={next}>
      <Field
        label="Workspace name"
        hint="You can change it later."
        required
        value={workspace}
        onChange={(event) => setWorkspace(event.target.value)}
      />
      <Button type="submit">Continue</Button>
    </form>
  );
}

const PLANS = [
  { name: 'Solo', detail: 'One person, three projects', price: 'Free' },
  { name: 'Team', detail: 'Up to 20 people, shared libraries', price: '€12' },
  { name: 'Company', detail: 'Single sign-on and an audit log', price: '€29' },
];

function Plan({ workspace }: { workspace: string }) {
  const [plan, setPlan] = useState('Team');
  const { push } = useStack();

  return (
    <div className="body">
      <fieldset className="choices">
        <legend>Monthly price for each person</legend>
        {PLANS.map(({ name, detail, price }) => (
          <Choice
            key={name}
            name="plan"
            label={name}
            detail={detail}
            end={<b>{price}</b>}
            checked={plan === name}
            onChange={() => setPlan(name)}
          />
        ))}
      </fieldset>
      <Button onClick={() => push('ready', { workspace, plan })}>Create workspace</Button>
    </div>
  );
}

function Ready({ workspace, plan }: { workspace: string; plan: string }) {
  const { reset } = useStack();
  return (
    <div className="body centred">
      <span className="emblem">
        <Icon name="check" size={28} />
      </span>
      <p dir="auto">
        <b>{workspace}</b> is ready, on the {plan} plan.
      </p>
      <Button tone="secondary" onClick={() => reset('name', { transition: 'fade' })}>
        Start again
      </Button>
    </div>
  );
}
