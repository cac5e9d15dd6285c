import { createStack, StackProvider } from 'stackway';
import { test } from 'vitest';

declare const user: { isAdmin: boolean } | undefined;

test('with registered screens, a guard may redirect and may not give boolean | undefined', () => {
  createStack({ beforeNavigate: () => (user ? undefined : { name: 'inbox' }) });
  void (<StackProvider beforeNavigate={async () => !!user || { name: 'inbox' }} />);
  // @ts-expect-error -- undefined would let a guest in
  void (<StackProvider beforeNavigate={() => user?.isAdmin} />);
  // @ts-expect-error -- no such screen
  void (<StackProvider beforeNavigate={() => !!user || { name: 'nope' }} />);
});
