import { StackLink } from 'stackway';
import { test } from 'vitest';

test('a link is checked against the registered screens', () => {
  void (<StackLink to="inbox" />);
  void (<StackLink to="message" params={{ id: 1 }} />);
  // @ts-expect-error -- no such screen
  void (<StackLink to="noSuchScreen" />);
  // @ts-expect-error -- its params are missing
  void (<StackLink to="message" />);
  // @ts-expect-error -- a wrong param
  void (<StackLink action="replace" to="message" params={{ id: '1' }} />);
});

test('another stack names its own screens', () => {
  void (<StackLink<{ noSuchScreen: () => null }> to="noSuchScreen" />);
});
