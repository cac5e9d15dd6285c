import type { ReactNode } from 'react';
import { NotFound, type Answer, type Instance } from '../../core/internal';
import { Unseen } from './unseen';
import { draw } from './view';

interface OutcomeProps {
  instance: Instance;
  answer?: Answer;
  children: ReactNode;
}

/** The screen, or what its `load` has put in its place. */
export function Outcome({ instance, answer, children }: OutcomeProps) {
  if (answer?.thrown) {
    const [error] = answer.thrown;
    // Drawn and not thrown, since React logs whatever a boundary catches.
    if (error instanceof NotFound) return draw(error.view, { instance });
    throw error;
  }
  return (
    <>
      {instance.isPreload && <Unseen instance={instance} />}
      {children}
    </>
  );
}
