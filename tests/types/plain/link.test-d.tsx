import { StackLink } from 'stackway';
import { useRef } from 'react';
import { test } from 'vitest';

type Screens = { inbox: () => null; message: (props: { id: number }) => null };

test('with nothing registered, any name and params pass', () => {
  void (<StackLink to="anything" params={{ id: 1 }} />);
  // @ts-expect-error -- a push needs somewhere to go
  void (<StackLink />);
  // @ts-expect-error -- no such action
  void (<StackLink action="jump" to="anything" />);
});

test('a type argument checks names and params', () => {
  void (<StackLink<Screens> to="inbox" />);
  void (<StackLink<Screens> to="message" params={{ id: 1 }} action="replace" />);
  // @ts-expect-error -- no such screen
  void (<StackLink<Screens> to="outbox" />);
  // @ts-expect-error -- its params are missing
  void (<StackLink<Screens> to="message" />);
  // @ts-expect-error -- a wrong param
  void (<StackLink<Screens> to="message" params={{ id: '1' }} />);
});

test('each action takes only what it uses', () => {
  void (<StackLink action="pop" options={{ force: true }} />);
  void (<StackLink action="dismiss" options={{ result: 7 }} />);
  void (<StackLink<Screens> action="popTo" to="message" />);
  // @ts-expect-error -- a pop has no target
  void (<StackLink action="pop" to="inbox" />);
  // @ts-expect-error -- popTo needs one
  void (<StackLink action="popTo" />);
  // @ts-expect-error -- only dismiss carries a result
  void (<StackLink action="pop" options={{ result: 7 }} />);
});

test('it takes DOM props and either ref, but makes its own href', function useTest() {
  const anchor = useRef<HTMLAnchorElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  void (<StackLink to="inbox" ref={anchor} target="_blank" onClick={(event) => event.button} />);
  void (<StackLink to="inbox" ref={button} disabled />);
  // @ts-expect-error -- the address comes from the routes
  void (<StackLink to="inbox" href="/inbox" />);
});
