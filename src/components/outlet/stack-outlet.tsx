import { forwardRef, useMemo, type HTMLAttributes } from 'react';
import { levelOf, type Instance } from '../../core/internal';
import { useScope } from '../../react/contexts';
import { checkOutlet } from '../../react/set-up-warnings';
import { Claim } from './claim';
import { Outlet } from './outlet';
import { useScene } from './use-scene';

export interface StackOutletProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** Draws a layer's steps here, in place of `<StackModal>`. @default false */
  modal?: boolean;
  /** With `modal`: which layer, counted from the lowest. @default 0 */
  layer?: number;
}

/** Draws the pages, or a dialog's steps when it stands inside `<StackModal>` or has `modal`. */
export const StackOutlet = /* @__PURE__ */ forwardRef<HTMLDivElement, StackOutletProps>(
  function StackOutlet({ modal, layer = 0, ...props }, ref) {
    const scope = useScope('<StackOutlet>');
    const { store, hasStep } = scope;
    // Among the children of `<StackModal>`, the first layer is already its own.
    const level = modal && (layer || !hasStep) ? layer : undefined;
    if (process.env.NODE_ENV !== 'production') checkOutlet(scope, level);
    const draws = useMemo(
      () => (level === undefined ? hasStep : (step: Instance) => levelOf(step) === level),
      [hasStep, level],
    );
    const { scene, scenes } = useScene(store, draws);

    return (
      <Outlet {...props} ref={ref} scene={scene} scenes={scenes}>
        {level !== undefined && <Claim scenes={scenes} level={level} isClosed={scene.top?.gone} />}
      </Outlet>
    );
  },
);
