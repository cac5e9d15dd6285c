import type { CSSProperties, ReactNode } from 'react';
import { inertIf } from '../inert';
import type { Scene } from '../outlet/scene';
import { AREAS } from './panes';

/** Stands in the second pane for a list that is on top, and so moves as a screen there would. */
export function Placeholder({ scene, children }: { scene: Scene; children: ReactNode }) {
  const { painted, panes, top } = scene;
  const list = painted.filter((screen) => panes?.paneOf(screen) === 'list').pop();
  if (!list) return null;
  const style: CSSProperties = {
    position: 'relative',
    gridArea: panes!.isServed ? undefined : AREAS.detail,
    zIndex: panes!.inView.indexOf(list),
    overflow: 'auto',
  };
  return (
    <div data-stack-placeholder="" style={style} {...inertIf(panes!.list !== top)}>
      {children}
    </div>
  );
}
