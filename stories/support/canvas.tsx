import type { Decorator } from '@storybook/react-vite';
import { useLayoutEffect } from 'react';
import './canvas.css';
import './controls.css';
import './content.css';

/** Applies the toolbar's theme and direction, and shows a story's `hint` parameter beneath it. */
export const OnCanvas: Decorator = function OnCanvas(Story, { globals, parameters, viewMode }) {
  // On the root, so that what a UI kit portals to `body` is themed too.
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = globals.theme;
  }, [globals.theme]);

  return (
    <div className="canvas themed" data-view={viewMode} dir={globals.direction}>
      <Story />
      {parameters.hint && (
        <p className="hint" dir="ltr">
          {parameters.hint}
        </p>
      )}
    </div>
  );
};
