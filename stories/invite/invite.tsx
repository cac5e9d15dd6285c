import { useState } from 'react';
import { StackModal, StackProvider } from 'stackway';
import { Avatar, Button, Icon, List, Row, Toaster, useFrame, useToast } from '../support';
import { flow, useStack, type Invitee } from './flow';
import './invite.css';

const MEMBERS = [
  { name: 'Maya Okafor', email: 'maya@example.com', role: 'Admin' },
  { name: 'Jonas Lindqvist', email: 'jonas@example.com', role: 'Editor' },
  { name: 'Priya Raman', email: 'priya@example.com', role: 'Editor' },
  { name: 'Hana Sato', email: 'hana@example.com', role: 'Viewer' },
  { name: 'Tomás Herrera', email: 'tomas@example.com', role: 'Viewer' },
];

/** The dashboard is no screen: with `modal`, the stack holds only the dialog's steps. */
export function InviteMembers({ variant }: { variant: 'dialog' | 'sheet' | 'drawer' }) {
  return (
    <Toaster>
      <StackProvider screens={flow} modal>
        <Dashboard />
        <StackModal variant={variant} container={useFrame()} />
      </StackProvider>
    </Toaster>
  );
}

function Dashboard() {
  const [invited, setInvited] = useState<Invitee[]>([]);
  const { push } = useStack();
  const toast = useToast();

  async function invite() {
    const invitees = await push('emails').result;
    if (!invitees) return;
    setInvited([...invitees, ...invited]);
    toast(invitees.length > 1 ? `${invitees.length} invitations sent` : 'Invitation sent');
  }

  const figures = { Members: MEMBERS.length, Invited: invited.length, Projects: 17 };

  return (
    <div className="dashboard">
      <header>
        <div>
          <h1>Team</h1>
          <p className="muted">Harbour Studio</p>
        </div>
        <Button onClick={invite}>
          <Icon name="plus" size={18} /> Invite members
        </Button>
      </header>
      <dl className="dashboard-figures">
        {Object.entries(figures).map(([name, value]) => (
          <div key={name}>
            <dt className="muted">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <List>
        {invited.map(({ email, role }, index) => (
          <Member key={index} name={email} email="Invited just now" role={role} />
        ))}
        {MEMBERS.map((member) => (
          <Member key={member.email} {...member} />
        ))}
      </List>
    </div>
  );
}

function Member({ name, email, role }: Invitee & { name: string }) {
  const badge = <span className="badge">{role}</span>;
  return <Row title={name} detail={email} start={<Avatar name={name} />} end={badge} />;
}
