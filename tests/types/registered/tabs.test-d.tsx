import { StackTabs, useOpen } from 'stackway';
import { expectTypeOf, test } from 'vitest';

// Its body calls a hook whose type comes from the maps that it is in, which must not be circular.
function Inbox() {
  const open = useOpen();
  return <button onClick={() => open('people', 'person', { id: 1 })} />;
}
const Person = (_: { id: number }) => null;

const mail = { inbox: Inbox };
const people = { person: Person };

declare module 'stackway' {
  interface Register {
    stacks: { mail: typeof mail; people: typeof people };
  }
}

test('open is typed by the registered stacks', function useTest() {
  const open = useOpen();
  expectTypeOf<Parameters<typeof open>[0]>().toEqualTypeOf<'mail' | 'people'>();
  // @ts-expect-error -- a wrong param
  open('people', 'person', { id: '1' });
});

test('via may name a screen of any registered stack', function useTest() {
  const open = useOpen();
  open('mail', 'inbox', {}, { via: { name: 'person', params: { id: 1 } } });
  // @ts-expect-error -- a list is no one screen
  open('mail', 'inbox', {}, { via: ['inbox'] });
});

test("a tab's screens need not be the registered ones", () => {
  void (
    <StackTabs
      tabs={{
        mail: { label: 'Mail', screens: mail, initial: 'inbox' },
        people: { label: 'People', screens: people },
      }}
    />
  );
});
