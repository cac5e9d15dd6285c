export { instantTransitions } from './instant-transitions';
export { renderScreen, type RenderedScreen, type RenderScreenOptions } from './render-screen';
export { settled } from './settled';
export { swipeBack, type SwipeBackOptions } from './swipe-back';
export type { TestStackOptions } from './test-stack';
export { withStack, type WithStackOptions } from './with-stack';
