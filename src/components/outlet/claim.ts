import { useEffect } from 'react';
import { useFromViews, useModalView, viewsOf } from '../../react/modal-views';
import { atRest } from './scene';
import type { SceneStore } from './scene-store';

interface ClaimProps {
  scenes: SceneStore;
  level: number;
  isClosed?: boolean;
}

/** Takes a layer from `<StackModal>`, and lets go of its last step once no shell needs that. */
export function Claim({ scenes, level, isClosed }: ClaimProps) {
  const { store, amend } = scenes;
  const isKept = useFromViews(() => viewsOf(store, 'keeper').includes(level));
  useModalView(store, 'outlet', level);
  useEffect(() => {
    if (isClosed && !isKept) amend((scene) => atRest({ ...scene, top: undefined }));
  }, [amend, isClosed, isKept]);
  return null;
}
