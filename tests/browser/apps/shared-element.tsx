import 'stackway/styles.css';
import * as stackway from 'stackway';
import { mount } from '../support/mount';

const { SharedElement, StackHeader, StackOutlet, StackProvider, createStack } = stackway;

const tile = (start: number, top: number, width: number, height: number) =>
  ({
    position: 'absolute',
    insetInlineStart: start,
    top,
    width,
    height,
    background: 'teal',
  }) as const;

function Grid() {
  return (
    <div style={{ position: 'relative', height: 2000, color: 'rgb(255, 200, 0)' }}>
      <StackHeader title="Grid" />
      <SharedElement
        id={1}
        data-testid="thumb"
        style={{ ...tile(200, 400, 100, 100), borderRadius: 20 }}
      >
        <b id="caption">One</b>
        <input type="radio" name="pick" aria-label="Pick" defaultChecked />
      </SharedElement>
      <SharedElement id={2} asChild>
        <canvas
          style={tile(20, 400, 100, 100)}
          ref={(canvas) => canvas?.getContext('2d')!.fillRect(0, 0, 10, 10)}
        />
      </SharedElement>
    </div>
  );
}

function Photo({ id, top = 100 }: { id: number; top?: number }) {
  return (
    <div style={{ position: 'relative', height: 2000 }}>
      <StackHeader title="Photo" />
      <SharedElement id={id} data-testid={`hero-${top}`} style={tile(40, top, 300, 200)} />
    </div>
  );
}

function Card({ top }: { top: number }) {
  return (
    <SharedElement id="card" style={tile(0, top, 300, 200)}>
      <SharedElement id="title">Title</SharedElement>
    </SharedElement>
  );
}

const stack = createStack({ screens: { grid: Grid, photo: Photo, card: Card }, initial: 'grid' });
Object.assign(window, { stackway, stack });

mount(
  <StackProvider stack={stack} duration={1000} easing="linear">
    <StackOutlet />
  </StackProvider>,
);
