import { attached, type Attachable } from '../core/internal';

// The first `<title>` counts. React puts each new one first, where it stays while it is mounted. So
// a screen that comes back into view without mounting must have its own moved there.

const createTitle = (): { element?: Element | null } => ({});

export const firstTitle = () => document.head.querySelector('title');

export function putFirst(title: Element | null | undefined): void {
  if (title?.isConnected) firstTitle()!.before(title);
}

export function saveTitle(screen: Attachable | undefined): void {
  if (screen) attached(screen, createTitle).element = firstTitle();
}

export function restoreTitle(screen: Attachable | undefined): void {
  if (screen) putFirst(attached(screen, createTitle).element);
}
