export { expect } from '@playwright/test';
export type { Finger, Pace, Point } from './finger';
export { test } from './test';
export { traverse } from './traverse';
