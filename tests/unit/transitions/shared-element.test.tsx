import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { SharedElement } from 'stackway';
import { expect, test } from 'vitest';

test('it is a div with the props that it is given, and no DOM id', () => {
  const html = renderToString(
    <SharedElement id={7} className="cover">
      Dunes
    </SharedElement>,
  );
  expect(html).toBe('<div class="cover" data-stack-shared="7">Dunes</div>');
});

test('with asChild, its child is the shared element', () => {
  const ref = createRef();
  const { container } = render(
    <SharedElement id="dunes" className="cover" ref={ref} asChild>
      <img alt="Dunes" className="wide" />
    </SharedElement>,
  );
  const image = screen.getByRole('img');
  expect([container.firstChild, ref.current]).toEqual([image, image]);
  expect(image).toHaveClass('cover', 'wide');
  expect(image).toHaveAttribute('data-stack-shared', 'dunes');
});

test('a missing id or child is refused with the fix', () => {
  expect(() => renderToString(<SharedElement />)).toThrow(/id undefined. Use a string or a number/);
  expect(() => renderToString(<SharedElement id="a" asChild />)).toThrow(/Give it one element/);
});
