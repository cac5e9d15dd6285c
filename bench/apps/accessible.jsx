// The floor, plus what the browser charges any accessible stack for: the screen being left is inert
// at once and hidden after the slide, and focus goes to the new heading.
import { App as Floor } from './floor';

function onSlide(from, to, animation) {
  from.inert = true;
  to.inert = false;
  to.style.visibility = '';
  const heading = to.querySelector('h1');
  heading.tabIndex = -1;
  heading.style.outline = 0;
  heading.focus({ preventScroll: true });
  animation.finished.then(() => (from.style.visibility = 'hidden'));
}

export const App = () => <Floor onSlide={onSlide} />;
