import * as React from 'react';

type Act = (work: () => unknown) => PromiseLike<unknown>;

const environment = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };

/** React before 18.3 has it under another name, and a production build has none. */
function findAct(): Act | undefined {
  if (process.env.NODE_ENV === 'production') return;
  const { act, unstable_act } = { ...React } as { act?: Act; unstable_act?: Act };
  return act ?? unstable_act;
}

/** Tells React whether to expect `act`. Returns its undo. */
function expectAct(isExpected: boolean): () => void {
  const before = environment.IS_REACT_ACT_ENVIRONMENT;
  environment.IS_REACT_ACT_ENVIRONMENT = isExpected;
  return () => void (environment.IS_REACT_ACT_ENVIRONMENT = before);
}

/** Does `work`, and the renders and effects that it causes. */
export function actNow(work: () => void): void {
  const undo = expectAct(true);
  try {
    const act = findAct();
    if (act) void act(() => void work());
    else work();
  } finally {
    undo();
  }
}

/** As `actNow`, and also what promises then cause. */
export async function flush(work?: () => void): Promise<void> {
  const undo = expectAct(true);
  try {
    const run = async () => work?.();
    await (findAct()?.(run) ?? run());
  } finally {
    undo();
  }
}

/** `act` holds renders back until it is over, so whatever needs a render must wait outside it. */
export async function outsideAct(waiting: Promise<unknown>): Promise<void> {
  await waiting.finally(expectAct(false));
}
