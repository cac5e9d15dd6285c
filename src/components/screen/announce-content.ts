import { isOnTop, titleOf, type Instance } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { hasFocus, nameOf } from '../focus';

/** For data or content that comes after its screen was announced, and may give it a better name. */
export function announceContent(instance: Instance): void {
  const frame = frameOf(instance);
  const announcer = frame?.parentElement?.lastElementChild;
  if (!announcer?.textContent || !isOnTop(instance) || hasFocus(frame)) return;
  const name = nameOf(frame!, titleOf(instance.store.config, instance));
  if (announcer.textContent !== name) announcer.textContent = name;
}
