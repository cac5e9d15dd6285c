import { useEffect, useMemo, useRef } from 'react';
import { warnOnce, type Instance } from '../../core/internal';
import { frameOf, scrollerIn } from '../../document/frame-of';
import { native } from '../../dom/native';

/**
 * In development, warns of a screen whose component is made anew with the same source. A hot reload
 * does that too, but React then keeps the screen's DOM, so the DOM is what tells them apart.
 */
export function useRemakeWarning(instance: Instance, view: unknown, isWrapped: boolean): void {
  const before = useMemo(() => ({ view, nodes: nodesOf(instance) }), [instance, view]);
  const last = useRef(view);

  useEffect(() => {
    const { view, nodes } = before;
    const isRemade = view !== last.current && sourceOf(view) === sourceOf(last.current);
    last.current = view;
    const lost = nodes.filter((node) => !node.isConnected).length;
    // A wrapper's own nodes stay, whatever becomes of the screen in it.
    if (!isRemade || !sourceOf(view) || !lost || (lost < nodes.length && !isWrapped)) return;
    const { name } = instance.entry;
    warnOnce(
      `The component of "${name}" is made anew on each render, so the screen loses its state. Define it outside, or use an element: { ${name}: <Screen … /> }.`,
    );
  }, [before, instance, isWrapped]);
}

function nodesOf(instance: Instance): Node[] {
  const within = (node: Node): Node[] =>
    [...native(node, 'childNodes')].flatMap((child) => [child, ...within(child)]);
  const scroller = scrollerIn(frameOf(instance));
  return scroller ? within(scroller) : [];
}

/** Looks through `memo` and `forwardRef`. An element has no source: it may be new each time. */
function sourceOf(view: unknown): string | undefined {
  if (typeof view === 'function') return String(view);
  const { props, type, render } = view as Record<string, unknown>;
  return props || !(type ?? render) ? undefined : sourceOf(type ?? render);
}
