import { native } from '../../../dom/native';
import { setStyle, undoAll, type Undo } from '../../../dom/undo';
import type { Region } from './kinds';

interface Placed {
  /** Its own `z-index`. */
  natural: number;
  /** The inline `z-index` as it was left. If that has changed, its owner has given it a new one. */
  written?: string;
  z?: string;
  undo?: Undo;
}

let placed = /* @__PURE__ */ new Map<HTMLElement, Placed>();

/** As it would be with no dialog open. */
export const zIndexOf = (element: HTMLElement) => recall(element).natural;

function recall(element: HTMLElement): Placed {
  const known = placed.get(element);
  if (known?.written === native(element, 'style').zIndex) return known;
  known?.undo?.();
  placed.delete(element);
  return { natural: Number(getComputedStyle(element).zIndex) || 0 };
}

/**
 * Brings what is beneath a dialog down under it, in the order that it had. Raising the dialog
 * instead would also bury the selects and toasts that belong on top. `floors` has what is beneath
 * each dialog, then that dialog, and last what is above them all.
 */
export function restack(floors: Region[][], inDomOrder: Region[]): void {
  const next = new Map(floors.flat().map(({ element }) => [element, recall(element)]));
  const naturalOf = ({ element }: Region) => next.get(element)!.natural;
  const places = new Map(inDomOrder.map((region, at) => [region, at]));
  let z = 0;
  let lowest: number | undefined;
  let lastPlace = -1;

  for (const floor of floors) {
    for (const region of [...floor].sort((a, b) => naturalOf(a) - naturalOf(b))) {
      const { element, kind } = region;
      if (naturalOf(region) < 0) continue;
      // Of two with the same `z-index`, the later in the DOM is on top.
      if (places.get(region)! < lastPlace) z++;
      lastPlace = places.get(region)!;

      if (kind === 'ours') {
        lowest ??= z;
        native(element, 'style').zIndex = `calc(var(--stack-modal-z, ${lowest}) + ${z - lowest})`;
        next.delete(element);
      } else {
        const isHighEnough = floor === floors.at(-1) && naturalOf(region) >= z;
        move(element, next.get(element)!, isHighEnough ? undefined : `${z}`);
      }
    }
  }

  placed.forEach(({ undo }, element) => next.has(element) || undo?.());
  placed = next;
}

function move(element: HTMLElement, record: Placed, z: string | undefined) {
  if (z !== record.z) {
    record.undo?.();
    record.z = z;
    record.undo = undoAll([
      !!z && z !== `${record.natural}` && setStyle(element, 'z-index', z),
      !!z && setStyle(element, 'isolation', 'isolate'),
    ]);
  }
  record.written = native(element, 'style').zIndex;
}
