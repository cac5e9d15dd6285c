import { useContext, useEffect, useState } from 'react';
import {
  createActions,
  findPlace,
  instancesOf,
  optionOf,
  outermost,
  placeFor,
  stacksIn,
} from '../../core/internal';
import type { EntrySpec, Instance, Store } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { ConfigContext, type Scope } from '../../react/contexts';
import { useIsHydrating } from '../../react/primitives';

/** The address of a link's screen, if it has one. A wrong name throws now, and not on a click. */
export function useLinkHref(scope: Scope, spec: EntrySpec | undefined): string | undefined {
  // Another map of screens may give the name another address.
  useContext(ConfigContext);
  const isHydrating = useIsHydrating();
  const [isServed] = useState(isHydrating);
  const name = spec && (Object(spec.name) === spec.name ? spec.name : String(spec.name));
  const isLost = !!spec && !findPlace(scope, name);

  // Tabs beside the link, and props that come in the same render, are known only once it commits.
  const [sought, setSought] = useState<unknown>();
  // eslint-disable-next-line react-hooks/set-state-in-effect -- it waits for that commit
  useEffect(() => void (isLost && setSought(name)), [isLost, name]);
  if (isLost && sought === name && !isServed && !mayHoldMoreTabs(scope.store)) {
    placeFor(scope, name);
  }

  try {
    const href = spec && createActions(scope).href(name, spec.params, spec.options);
    // A server can't see the `<base>` for which an href is written out whole.
    return isHydrating ? href?.replace(/^\w+:\/\/([^#]*(?=#)|[^/]*)/, '') : href;
  } catch {
    // The mistake throws if the link is ever pressed.
  }
}

function mayHoldMoreTabs(store: Store): boolean {
  return stacksIn(outermost(store))
    .flatMap(instancesOf)
    .some((screen) => !screen.tabs && mayDrawLater(screen));
}

function mayDrawLater(instance: Instance): boolean {
  const { fetchChunk, load } = instance.screen;
  const isDeferred = optionOf(instance.store.config, instance, 'deferRender');
  return !!(fetchChunk ?? load ?? isDeferred) || !frameOf(instance);
}
