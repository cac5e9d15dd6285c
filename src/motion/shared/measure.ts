export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A shared element as it lies once its screen is at rest, in the outlet's coordinates. */
export interface Placement {
  element: HTMLElement;
  box: Box;
  /** The part of the outlet in which it can be seen. */
  port: Box;
}

const TRANSFORMS = ['transform', 'translate', 'scale', 'rotate'];

export function sharedIn(screen: HTMLElement): HTMLElement[] {
  return [...screen.querySelectorAll<HTMLElement>('[data-stack-shared]')];
}

/** Of each of these ids, the first element that is in view on a screen. */
export function placementsIn(screen: HTMLElement, outlet: HTMLElement, ids: Set<string>) {
  const placements = new Map<string, Placement>();
  const locate = locator(outlet);
  // An important declaration beats an animation, which meanwhile runs on undisturbed.
  const { cssText } = screen.style;
  TRANSFORMS.forEach((name) => screen.style.setProperty(name, 'none', 'important'));

  for (const element of sharedIn(screen)) {
    const id = element.dataset.stackShared!;
    if (!ids.has(id) || placements.has(id)) continue;
    if (getComputedStyle(element).visibility !== 'visible') continue;
    const box = locate(element);
    const port = portOf(element, screen, locate);
    const seen = overlap(box, port);
    if (seen.width > 0 && seen.height > 0) placements.set(id, { element, box, port });
  }
  screen.style.cssText = cssText;
  return placements;
}

function locator(outlet: HTMLElement) {
  const origin = outlet.getBoundingClientRect();
  // The outlet may be in something that is scaled. `offsetWidth` is rounded.
  const isScaled = Math.abs(origin.width - outlet.offsetWidth) > 1;
  const scale = isScaled ? origin.width / outlet.offsetWidth : 1;
  return (element: Element): Box => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return {
      x: (x - origin.x) / scale - outlet.clientLeft,
      y: (y - origin.y) / scale - outlet.clientTop,
      width: width / scale,
      height: height / scale,
    };
  };
}

/** What the element's scrolling ancestors and the screen's sticky header leave of the screen. */
function portOf(element: Element, screen: Element, locate: (element: Element) => Box): Box {
  let port = locate(screen);
  for (let at = element.parentElement!; at !== screen; at = at.parentElement!) {
    if (getComputedStyle(at).overflow !== 'visible') port = overlap(port, locate(at));
  }
  const header = screen.querySelector('[data-stack-header]');
  if (!header || header.contains(element)) return port;
  const [bar, box] = [locate(header), locate(element)];
  const isBelow = header.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING;
  const isInLine = overlap(bar, box).width > 0;
  const covers = isBelow && isInLine && getComputedStyle(header).position === 'sticky';
  return covers ? overlap(port, { ...port, y: bar.y + bar.height }) : port;
}

function overlap(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return { x, y, width, height };
}
