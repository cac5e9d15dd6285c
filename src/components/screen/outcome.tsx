import { useEffect, useInsertionEffect, type ReactNode } from 'react';
import { NotFound, type Answer, type Instance } from '../../core/internal';
import { layOutUnseen, leaveUndisturbed } from '../../document/unseen';
import { canAnimate } from '../../motion/environment';
import { frameOf } from '../../react/frame-of';
import { NotFoundView } from './error-view';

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
    if (error instanceof NotFound) return <NotFoundView instance={instance} />;
    throw error;
  }
  return (
    <>
      {instance.isPreload && <Unseen instance={instance} />}
      {children}
    </>
  );
}

/** It stands ahead of a prerendered screen, so that its effect comes before that reaches the DOM. */
function Unseen({ instance }: { instance: Instance }) {
  useInsertionEffect(() => {
    if (instance.isPreload) queueMicrotask(leaveUndisturbed(frameOf(instance), instance));
  }, [instance]);
  useEffect(() => {
    if (instance.isPreload && canAnimate()) layOutUnseen(frameOf(instance)!);
  }, [instance]);
  return null;
}
