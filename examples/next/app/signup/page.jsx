import { connection } from 'next/server';
import { Updated } from '../updated';
import { Wizard } from './wizard';

export default async function SignUp() {
  await connection();
  return (
    <>
      <h1>Sign up</h1>
      <Wizard />
      <Updated at={new Date().toISOString()} />
    </>
  );
}
