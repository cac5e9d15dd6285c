import type { CSSProperties } from 'react';
import { StackHeader, StackOutlet, StackProvider, createStackHooks, defineScreen } from 'stackway';
import { Button } from '../support';
import './playground.css';

const screens = {
  card: defineScreen(Card, { title: ({ number }) => `Screen ${number}` }),
};

const { useStack, useTransitionState } = createStackHooks<typeof screens>();

export interface PlaygroundProps {
  transition: 'slide' | 'fade' | 'scale' | 'none';
  /** Milliseconds. */
  duration: number;
  /** Any CSS easing. */
  easing: string;
  /** The width of the zone where a swipe starts, in pixels. */
  edge: number;
}

export function Playground({ edge, ...motion }: PlaygroundProps) {
  return (
    <StackProvider
      screens={screens}
      initial={{ name: 'card', params: { number: 1 } }}
      swipeBack={{ edge, mouse: true }}
      {...motion}
    >
      <StackOutlet />
      <Readout />
    </StackProvider>
  );
}

function Card({ number }: { number: number }) {
  const { push, replace, popToRoot } = useStack();
  const next = { number: number + 1 };

  return (
    <>
      <StackHeader />
      <div
        className="body playground-screen"
        style={{ '--hue': 200 + number * 55 } as CSSProperties}
      >
        <p className="playground-depth">{number}</p>
        <Button onClick={() => push('card', next)}>Push</Button>
        <div className="inline">
          <Button tone="secondary" style={{ flex: 1 }} onClick={() => replace('card', next)}>
            Replace
          </Button>
          <Button tone="secondary" style={{ flex: 1 }} onClick={popToRoot}>
            Pop to root
          </Button>
        </div>
      </div>
    </>
  );
}

function Readout() {
  const { phase, direction } = useTransitionState();
  const { entries } = useStack();

  return (
    <dl className="facts playground-state">
      <dt>Stack</dt>
      <dd>{entries.map(({ params }) => params.number).join(' › ')}</dd>
      <dt>Phase</dt>
      <dd>{direction ? `${phase}, ${direction}` : phase}</dd>
    </dl>
  );
}
