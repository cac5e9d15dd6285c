import { isInert } from '../components/inert';
import { fail } from '../core/internal';
import { isRtl } from '../dom/traits';
import { actNow, flush } from './act';

export interface SwipeBackOptions {
  /** Where the finger lands. @default the innermost screen that takes input */
  target?: Element;
  /** How far it travels, as a share of the outlet's width. A short swipe springs back. @default 0.8 */
  distance?: number;
}

/** The finger rests this long before it lifts, so that distance decides and speed does not. */
const REST_MS = 1000;

/** Drags a finger from the leading edge and lifts it, through the outlet's real gesture code. */
export async function swipeBack(options: SwipeBackOptions = {}): Promise<void> {
  const { target = topScreen(), distance = 0.8 } = options;
  const outlet =
    target?.closest('[data-stack-outlet]') ??
    fail(
      'no-screen',
      'swipeBack found no screen. Render a <StackOutlet>, or pass a `target` in one.',
    );

  const box = (target!.closest('[data-pane=detail]') ?? outlet).getBoundingClientRect();
  const [edge, sign] = isRtl(outlet) ? [box.right, -1] : [box.left, 1];
  const touch = (type: string, share: number, timeStamp: number) => {
    // jsdom has no widths.
    const clientX = edge + sign * share * (box.width || innerWidth);
    target!.dispatchEvent(touchEvent(type, clientX, box.top + box.height / 2, timeStamp));
  };

  actNow(() => touch('pointerdown', 0, 0));
  actNow(() => touch('pointermove', distance, REST_MS));
  await flush(() => touch('pointerup', distance, 2 * REST_MS));
}

function topScreen(): Element | undefined {
  const screens = [...document.querySelectorAll('[data-stack-screen]')];
  return screens.filter((screen) => !isInert(screen)).at(-1);
}

/** Older versions of jsdom have no `PointerEvent`, and no constructor takes a time. */
function touchEvent(type: string, clientX: number, clientY: number, timeStamp: number): Event {
  const event = new MouseEvent(type, { bubbles: true, cancelable: true, clientX, clientY });
  const pointer = { pointerId: 1, pointerType: 'touch', isPrimary: true, timeStamp };
  for (const [key, value] of Object.entries(pointer)) Object.defineProperty(event, key, { value });
  return event;
}
