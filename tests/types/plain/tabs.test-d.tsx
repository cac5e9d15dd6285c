import { defineScreen, StackTabs, useOpen } from 'stackway';
import { expectTypeOf, test } from 'vitest';

const Inbox = () => null;
const Person = (_: { id: number }) => null;
const mail = { inbox: Inbox };
const people = { contacts: Inbox, person: defineScreen(Person).returns<string>() };
type Stacks = { mail: typeof mail; people: typeof people };

test("a tab's initial is checked against its own screens", () => {
  const first = { label: 'Mail', screens: mail, initial: 'inbox' } as const;
  void (
    <StackTabs
      tabs={{
        mail: first,
        people: {
          label: 'People',
          screens: people,
          initial: { name: 'person', params: { id: 1 } },
        },
      }}
    />
  );
  // @ts-expect-error -- a screen of another tab
  void (<StackTabs tabs={{ a: first, b: { label: '', screens: people, initial: 'inbox' } }} />);
  // @ts-expect-error -- a missing param
  void (<StackTabs tabs={{ b: { label: '', screens: people, initial: 'person' } }} />);
  // @ts-expect-error -- no label
  void (<StackTabs tabs={{ a: { screens: mail } }} />);
});

test('initial and onChange know the ids', () => {
  const tabs = { mail: { label: '', screens: mail }, people: { label: '', screens: people } };
  void (
    <StackTabs
      tabs={tabs}
      initial="people"
      onChange={(id) => expectTypeOf(id).toEqualTypeOf<'mail' | 'people'>()}
    />
  );
  // @ts-expect-error -- no such tab
  void (<StackTabs tabs={tabs} initial="files" />);
});

test('open checks the stack, the screen and its params, and types the result', function useTest() {
  const open = useOpen<Stacks>();
  open('mail', 'inbox');
  expectTypeOf(open('people', 'person', { id: 1 }).result).resolves.toEqualTypeOf<
    string | undefined
  >();
  // @ts-expect-error -- no such stack
  open('files', 'inbox');
  // @ts-expect-error -- a screen of another stack
  open('mail', 'contacts');
  // @ts-expect-error -- a missing param
  open('people', 'person');
  // @ts-expect-error -- a wrong param
  open('people', 'person', { id: '1' });
});

test('with nothing registered, any names pass', function useTest() {
  const move = useOpen()('files', 'folder', { id: 1 }, { via: 'home' });
  expectTypeOf(move.finished).resolves.toBeBoolean();
});
