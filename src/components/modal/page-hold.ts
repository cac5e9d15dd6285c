import { useInsertionEffect, useRef, type RefObject } from 'react';
import { instancesOf, levelOf, type Instance } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { contains } from '../../dom/flat-tree';
import type { Scope } from '../../react/contexts';
import { useClientLayoutEffect, useLatest } from '../../react/primitives';
import { addDialog, noteShowing } from './page/dialogs';
import { catchFocus, findOpeners } from './page/openers';
import { lockScroll } from './page/scroll-lock';
import { rankOf } from './rank';
import { returnFocus } from './return-focus';

export interface Modality {
  scope: Scope;
  step: Instance;
  /** `false` while the screen that holds this dialog's stack is out of view. */
  isShown: boolean;
  isOpen: boolean;
}

interface PageHoldProps extends Modality {
  backdrop: RefObject<HTMLElement | null>;
  container: Element;
  onEscape(): void;
}

/**
 * Puts all that is beneath a dialog out of reach. It stands ahead of the panel, so that its effects
 * come before the content has portalled a popup, or taken focus from a kit that would take it back.
 */
export function PageHold(props: PageHoldProps) {
  const { backdrop, isShown, isOpen } = props;
  const isActive = isShown && isOpen;
  const rank = rankOf(props.step);
  const latest = useLatest({ ...props, rank });
  const opening = useRef({ before: new Set<Element>(), openers: [] as Element[] });
  const rankKey = rank.join();

  useInsertionEffect(() => {
    if (!isActive) return;
    opening.current = { before: noteShowing(latest.current.container), openers: findOpeners() };
  }, [isActive, latest]);

  useClientLayoutEffect(() => (isShown ? lockScroll() : undefined), [isShown]);

  useClientLayoutEffect(() => {
    if (!isShown) return;
    return addDialog({
      ...opening.current,
      rank: latest.current.rank,
      element: backdrop.current!.parentElement!,
      isOpen,
      sideOf: (element) => sideOf(latest.current.step, element),
      onEscape: () => latest.current.onEscape(),
      onUncovered: () => catchFocus(() => returnFocus(latest.current.scope, findOpeners())),
    });
  }, [backdrop, isShown, isOpen, rankKey, latest]);

  return null;
}

function sideOf(step: Instance, element: Element): number {
  const inside = instancesOf(step.store).find((each) => contains(element, frameOf(each)));
  return inside ? (levelOf(inside) ?? -1) - levelOf(step)! : 0;
}
