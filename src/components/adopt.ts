import { cloneElement, version, type ReactElement, type Ref, type SyntheticEvent } from 'react';

type Props = Record<string, unknown>;
type Handler = (event: SyntheticEvent) => void;

/**
 * An element with more props. Classes, styles and refs are joined, and handlers run in turn until
 * one prevents the default. Of any other prop, the element's own value wins.
 */
export function adopt(element: ReactElement<object>, ...extras: object[]): ReactElement {
  // React 19 moved `ref` into the props, and each version warns of the other's place.
  const { ref } = (version.startsWith('18.') ? element : element.props) as Props;
  const props: Props = { ...element.props, ref };

  for (const [key, extra] of extras.flatMap(Object.entries)) {
    const own = props[key];
    if (extra === undefined || extra === null) continue;
    if (own === undefined || own === null) props[key] = extra;
    else if (key === 'className') props[key] = `${extra} ${own}`;
    else if (key === 'style') props[key] = { ...extra, ...own };
    else if (key === 'ref') props[key] = joinRefs(own as Ref<unknown>, extra);
    else if (/^on[A-Z]/.test(key)) props[key] = inTurn(own as Handler, extra);
  }
  return cloneElement(element, props);
}

function inTurn(first: Handler, second: Handler): Handler {
  return (event) => {
    first(event);
    if (!event.defaultPrevented) second(event);
  };
}

function joinRefs(...refs: Ref<unknown>[]) {
  return (node: unknown) => {
    for (const ref of refs) {
      if (typeof ref === 'function') ref(node);
      else if (ref) ref.current = node;
    }
  };
}
