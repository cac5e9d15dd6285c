import * as stackway from 'stackway';
import { StackHeader, StackOutlet, StackProvider, createStackHooks } from 'stackway';
import type { Transition } from 'stackway';
import { Button } from '../support';
import { card, curtain, springy, staggered } from './custom';
import { Landscape } from './landscape';
import './transitions.css';

const sections: Record<string, Record<string, Transition>> = {
  Basics: {
    Slide: stackway.slide,
    Fade: stackway.fade,
    Scale: stackway.scale,
    Pop: stackway.pop,
    Bubble: stackway.bubble,
    Reveal: stackway.circularReveal(),
  },
  'From a side or a corner': {
    'Top left': stackway.slideFromTopLeft,
    Top: stackway.slideFromTop,
    'Top right': stackway.slideFromTopRight,
    Left: stackway.slideFromLeft,
    Right: stackway.slideFromRight,
    'Bottom left': stackway.slideFromBottomLeft,
    Bottom: stackway.slideFromBottom,
    'Bottom right': stackway.slideFromBottomRight,
  },
  'Shared axis': {
    'X axis': stackway.sharedAxisX,
    'Y axis': stackway.sharedAxisY,
    'Z axis': stackway.sharedAxisZ,
  },
  'Made with defineTransition': {
    Card: card,
    Spring: springy,
    Staggered: staggered,
    Curtain: curtain,
  },
};

function Menu() {
  const { push } = useStack();
  return (
    <>
      <StackHeader title="Transitions" />
      {Object.entries(sections).map(([heading, transitions]) => (
        <section key={heading} className="gallery-section">
          <h2 className="caption">{heading}</h2>
          <div data-count={Object.keys(transitions).length}>
            {Object.entries(transitions).map(([name, transition], scene) => (
              <Button
                key={name}
                tone="secondary"
                onClick={() => push('sample', { name, scene }, { transition })}
              >
                {name}
              </Button>
            ))}
          </div>
        </section>
      ))}
    </>
  );
}

function Sample({ name, scene }: { name: string; scene: number }) {
  const { pop } = useStack();
  return (
    <div className="gallery-sample">
      <StackHeader title={name} />
      <Landscape scene={scene} />
      <div className="body">
        <Button onClick={pop}>Done</Button>
      </div>
    </div>
  );
}

const screens = { menu: Menu, sample: Sample };
const { useStack } = createStackHooks<typeof screens>();

export function Gallery() {
  return (
    <StackProvider screens={screens} initial="menu" swipeBack={{ mouse: true }}>
      <StackOutlet />
    </StackProvider>
  );
}
