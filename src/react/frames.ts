import type { Instance } from '../core/internal';

/** The element of each mounted screen. */
export const frames = /* @__PURE__ */ new WeakMap<Instance, HTMLElement>();
