import type { ComponentType, ReactElement } from 'react';
import { toSpecs, type AnyComponent, type Params, type RegisteredScreens } from '../core/internal';
import { withPlaceholders } from './placeholders';
import { TestStack, type TestStackOptions } from './test-stack';
import { withData } from './with-data';

export type WithStackOptions<S = RegisteredScreens> = TestStackOptions<S, AnyComponent> & {
  /** The name of the story's entry, for a screen that calls `useScreen(name)`. @default 'story' */
  name?: string;
  /** What `useStackParams` gives the story. */
  params?: Params;
  /** What `useScreenData` gives it. */
  data?: unknown;
};

interface StoryContext {
  parameters?: { stack?: object };
}

/**
 * A Storybook decorator that shows a story as the top screen of a stack, above the entries of
 * `initial`. A story's `parameters.stack` overrides the options.
 */
export function withStack<S = RegisteredScreens>(options?: WithStackOptions<S>) {
  return function decorate(Story: ComponentType, context?: StoryContext): ReactElement {
    const all = { ...options, ...context?.parameters?.stack };
    const { name = 'story', params, data: _, screens, initial, ...rest } = all;
    // An element, so that the screen follows the story's args and keeps its state.
    const story = { [name]: withData(<Story />, all) };
    return (
      <TestStack
        {...rest}
        screens={screens ? { ...screens, ...story } : withPlaceholders(story)}
        initial={[...toSpecs(initial), { name, params }]}
      />
    );
  };
}
