import { useState, type CSSProperties, type FormEvent, type ReactNode } from 'react';
import { StackHeader, createStackHooks, defineScreen, useLeaveGuard } from 'stackway';
import { Avatar, Button, Field, Select, useToast } from '../support';

export interface Invitee {
  email: string;
  role: string;
}

export const flow = {
  emails: defineScreen(Emails, { title: 'Invite members' }).returns<Invitee[]>(),
  roles: defineScreen(Roles, { title: 'Choose roles' }),
  review: defineScreen(Review, { title: 'Review' }),
  discard: defineScreen(Discard, {
    title: 'Discard invitations?',
    transition: 'fade',
  }).returns<boolean>(),
};

export const { useStack, useScreen } = createStackHooks<typeof flow>();

function Step({ width, children }: { width: number; children: ReactNode }) {
  return (
    <div className="body invite-step" style={{ '--width': `${width}px` } as CSSProperties}>
      {children}
    </div>
  );
}

function Emails() {
  const [text, setText] = useState('');
  const { push } = useStack();

  // Close, Escape, the backdrop and a drag all ask this, from any step.
  useLeaveGuard(async () => (await push('discard').result) === true, text !== '');

  function next(event: FormEvent) {
    event.preventDefault();
    push('roles', { emails: [...new Set(text.split(',').map((email) => email.trim()))] });
  }

  return (
    <form onSubmit={next}>
      <StackHeader />
      <Step width={420}>
        <Field
          label="Email addresses"
          hint="Separate several with commas."
          placeholder="ines@example.com, kofi@example.com"
          type="email"
          multiple
          required
          autoFocus
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <div className="actions">
          <Button type="submit">Continue</Button>
        </div>
      </Step>
    </form>
  );
}

function Roles({ emails }: { emails: string[] }) {
  const [roles, setRoles] = useState<Record<string, string>>({});
  const invitees = emails.map((email) => ({ email, role: roles[email] ?? 'Editor' }));
  const { push } = useStack();
  const toast = useToast();

  return (
    <>
      <StackHeader />
      <Step width={540}>
        <p className="muted" dir="auto">
          Viewers can read and comment. Editors can also change projects. Admins can also manage
          members and billing.
        </p>
        {invitees.map(({ email, role }) => (
          <div key={email} className="row" style={{ padding: 0 }}>
            <Avatar name={email} />
            <span className="lines">
              <b>{email}</b>
            </span>
            <Select
              label={`Role of ${email}`}
              value={role}
              options={['Viewer', 'Editor', 'Admin']}
              onChange={(role) => setRoles({ ...roles, [email]: role })}
            />
          </div>
        ))}
        <div className="actions">
          <Button tone="secondary" onClick={() => toast('Billing has been asked for more seats')}>
            Ask for seats
          </Button>
          <Button onClick={() => push('review', { invitees })}>Continue</Button>
        </div>
      </Step>
    </>
  );
}

function Review({ invitees }: { invitees: Invitee[] }) {
  const { dismiss } = useStack();
  return (
    <>
      <StackHeader />
      <Step width={360}>
        <dl className="facts">
          <dt>New members</dt>
          <dd>{invitees.length}</dd>
          <dt>Admins among them</dt>
          <dd>{invitees.filter(({ role }) => role === 'Admin').length}</dd>
          <dt>Added each month</dt>
          <dd>€{12 * invitees.length}</dd>
        </dl>
        {/* The result goes to whoever opened the dialog. `force` skips the first step's guard. */}
        <Button onClick={() => dismiss({ result: invitees, force: true })}>Send invitations</Button>
      </Step>
    </>
  );
}

function Discard() {
  const { close } = useScreen('discard');
  return (
    <>
      <StackHeader showBack={false} showClose={false} />
      <Step width={340}>
        <p dir="auto">Nobody has been invited yet, and the addresses will be lost.</p>
        <div className="actions">
          <Button tone="secondary" autoFocus onClick={() => close(false)}>
            Keep editing
          </Button>
          <Button tone="danger" onClick={() => close(true)}>
            Discard
          </Button>
        </div>
      </Step>
    </>
  );
}
