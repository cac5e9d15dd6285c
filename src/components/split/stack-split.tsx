import { forwardRef, useId, useImperativeHandle, useRef } from 'react';
import type { HTMLAttributes, ReactNode } from 'react';
import { assumeSplit, fail } from '../../core/internal';
import { useScope } from '../../react/contexts';
import { useIsHydrating } from '../../react/primitives';
import { checkOutlet } from '../../react/set-up-warnings';
import { Outlet } from '../outlet/outlet';
import { useScene } from '../outlet/use-scene';
import { withPanes } from './panes';
import { Placeholder } from './placeholder';
import { ServedStyle } from './served-style';
import { useSplit } from './use-split';

const LENGTH = /^([\d.]+(?!fr)[a-z%]+|(calc|clamp|min|max|var)\([\w.,%()+*/ -]+\))$/;

export interface StackSplitProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** Its own width, in pixels, from which it has two panes. @default 720 */
  minWidth?: number;
  /** The first pane's width: pixels, or a CSS length. @default 360 */
  listWidth?: number | string;
  /** Fills the second pane while no page is above the list. */
  placeholder?: ReactNode;
}

/** `<StackOutlet>` that, given room, keeps a `pane: 'list'` page beside the pages above it. */
export const StackSplit = /* @__PURE__ */ forwardRef<HTMLDivElement, StackSplitProps>(
  function StackSplit({ minWidth = 720, listWidth = 360, placeholder, nonce, ...props }, ref) {
    const scope = useScope('<StackSplit>');
    const { store, hasStep } = scope;
    if (process.env.NODE_ENV !== 'production') checkOutlet(scope, undefined, '<StackSplit>');
    if (hasStep) {
      fail('invalid-option', '<StackSplit> draws pages. In a dialog, give it a <StackProvider>.');
    }
    const template = templateOf(minWidth, listWidth);
    if (useIsHydrating()) assumeSplit(store);

    const { scene, scenes } = useScene(store, undefined, withPanes);
    const element = useRef<HTMLDivElement>(null);
    const id = useId();
    useImperativeHandle(ref, () => element.current!, []);
    useSplit(element, { scope, scene, scenes, minWidth });

    const { panes, top } = scene;
    const isServed = panes?.isServed;
    // Containment keeps the columns from holding the outlet open.
    const grid = panes &&
      !isServed && { display: 'grid', gridTemplate: template, contain: 'inline-size' };
    return (
      <Outlet
        {...props}
        {...{ scene, scenes }}
        ref={element}
        data-stack-split={isServed ? `unmeasured ${id}` : panes ? 'wide' : 'narrow'}
        style={{ ...grid, ...props.style }}
      >
        <Placeholder scene={scene}>{placeholder}</Placeholder>
        {isServed && (
          <ServedStyle {...{ id, minWidth, template, nonce }} isListOnTop={panes.list === top} />
        )}
      </Outlet>
    );
  },
);

function templateOf(minWidth: number, listWidth: number | string): string {
  if (typeof minWidth !== 'number' || !(minWidth >= 0 && minWidth < Infinity)) {
    fail('invalid-option', `Bad minWidth ${minWidth}. Use a number of pixels, 0 or more.`);
  }
  const width = typeof listWidth === 'number' ? `${listWidth}px` : listWidth;
  if (!LENGTH.test(width)) {
    fail(
      'invalid-option',
      `Bad listWidth ${listWidth}. Use pixels, or a CSS length such as "30%".`,
    );
  }
  // A narrower outlet is heard of a frame late. Squeezed for that frame, a page would lose its place.
  return `minmax(0,1fr)/${width} minmax(calc(${minWidth}px - ${width}),1fr)`;
}
