import { Component, forwardRef, lazy, memo } from 'react';
import { defineScreen, lazyScreen } from 'stackway';

export const Home = () => null;
export const Message = (_: { id: number; draft?: boolean }) => null;
const Search = (_: { query?: string }) => null;
const Shape = (_: { kind: 'circle'; radius: number } | { kind: 'square'; side: number }) => null;
class Classic extends Component<{ id: number }> {}

export const screens = {
  home: Home,
  message: Message,
  search: Search,
  shape: Shape,
  memo: memo(Message),
  forwardRef: forwardRef<HTMLElement, { id: number }>((_props, _ref) => null),
  class: Classic,
  reactLazy: lazy(async () => ({ default: Message })),
  element: <Message id={1} />,
  defined: defineScreen(Message, { title: ({ id }) => id.toFixed() }),
  lazy: lazyScreen(async () => ({ default: Message })).returns<string>(),
  lazyNamed: lazyScreen(async () => Message),
  pickDate: defineScreen(Home, { modal: true }).returns<Date>(),
};

export type AppScreens = typeof screens;
