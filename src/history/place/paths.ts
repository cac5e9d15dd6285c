import { ancestorsOf } from '../../dom/flat-tree';
import { native } from '../../dom/native';

// A scroller is known again, in a screen that has been drawn anew, by its way from the screen's frame:
// `1.2` is the third child of the second, and `^3` the third element around it.

export function pathTo(element: Element, frame: Element): string {
  const inside = ancestorsOf(element);
  const depth = inside.indexOf(frame as HTMLElement);
  if (depth < 0) return `^${ancestorsOf(frame).indexOf(element as HTMLElement)}`;
  const places = inside
    .slice(0, depth)
    .map((each, at) => [...native(inside[at + 1]!, 'children')].indexOf(each));
  return places.reverse().join('.');
}

export function elementAt(path: string, frame: Element): Element | undefined {
  if (path[0] === '^') return ancestorsOf(frame)[Number(path.slice(1))];
  return path
    .split('.')
    .reduce<Element | undefined>(
      (parent, at) => parent && native(parent, 'children')[Number(at)],
      frame,
    );
}
