import { createContext } from 'react';

interface Session {
  /** The library card of whoever is signed in. */
  card?: string;
  setCard(card: string | undefined): void;
}

export const SessionContext = createContext<Session>({ setCard() {} });
