import { connection } from 'next/server';
import { Updated } from '../updated';
import { HelpCentre } from './help-centre';

// The stack is in the layout, since Next.js mounts a page afresh whenever its params change.
export default async function HelpLayout({ children }) {
  await connection();
  return (
    <>
      <h1>Help</h1>
      <HelpCentre />
      <Updated at={new Date().toISOString()} />
      {children}
    </>
  );
}
