export * from './core';
export { defineScreen, fade, scale, slide } from './core/internal';
export type {
  ErrorFallbackProps,
  LayerOptions,
  Register,
  ScreenDefinition,
  ScreenOptions,
  Transition,
  TransitionState,
} from './core/internal';

export type { WrapperProps } from './react/contexts';
export { createStackHooks } from './react/hooks/create-stack-hooks';
export type { Labels } from './react/labels';
export { lazyScreen } from './react/lazy-screen';
export { StackProvider, type StackProviderProps } from './react/stack-provider';
export { useLeaveGuard } from './react/hooks/use-leave-guard';
export { useOpen } from './react/hooks/use-open';
export { useScreen, type ScreenHandle } from './react/hooks/use-screen';
export { type ScreenStatus } from './react/status';
export { useScreenData } from './react/hooks/use-screen-data';
export { useScreenEffect } from './react/hooks/use-screen-effect';
export { useScreenPortal } from './react/hooks/use-screen-portal';
export { useScreenScroller } from './react/hooks/use-screen-scroller';
export { useScreenState } from './react/screen-state/use-screen-state';
export { useScreenTitle } from './react/hooks/use-screen-title';
export { useStack, type StackHandle } from './react/hooks/use-stack';
export { useStackParams } from './react/hooks/use-stack-params';
export { useTransitionState } from './react/hooks/use-transition-state';

export { StackOutlet, type StackOutletProps } from './components/outlet/stack-outlet';
export { StackSplit, type StackSplitProps } from './components/split/stack-split';
export { StackFooter, type StackFooterProps } from './components/footer/stack-footer';
export { StackHeader, type StackHeaderProps } from './components/header/stack-header';
export { StackLink } from './components/link/stack-link';
export type { StackLinkProps } from './components/link/link-props';
export { StackModal } from './components/modal/stack-modal';
export type { StackModalProps } from './components/modal/modal-props';
export { useStackModal, type StackModalHandle } from './components/modal/use-stack-modal';
export { StackTabs } from './components/tabs/stack-tabs';
export type { StackTabsProps } from './components/tabs/tabs-props';
export { useTabs, type TabsHandle } from './components/tabs/use-tabs';

export { notFound } from './components/screen/not-found';
export { SharedElement, type SharedElementProps } from './components/shared-element';

export { circularReveal } from './motion/circular-reveal';
export { defineTransition } from './motion/custom/define-transition';
export type { TransitionContext, TransitionDefinition } from './motion/custom/definition';
export {
  bubble,
  pop,
  sharedAxisX,
  sharedAxisY,
  sharedAxisZ,
  slideFromBottom,
  slideFromBottomLeft,
  slideFromBottomRight,
  slideFromLeft,
  slideFromRight,
  slideFromTop,
  slideFromTopLeft,
  slideFromTopRight,
} from './motion/presets';
export { spring, type SpringOptions } from './motion/spring';

export { reduxDevTools, type ReduxDevToolsOptions } from './devtools/redux-devtools';
