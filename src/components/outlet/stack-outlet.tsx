import { forwardRef, useContext, useImperativeHandle, useMemo, useRef } from 'react';
import { useSyncExternalStore, type HTMLAttributes } from 'react';
import { levelOf } from '../../core/internal';
import { ConfigContext, useScope } from '../../react/contexts';
import { statusOf } from '../../react/hooks/use-screen';
import { useClientLayoutEffect } from '../../react/primitives';
import { checkOutlet } from '../../react/set-up-warnings';
import { Frame } from '../screen/frame';
import { fillUnlessStyled, VISUALLY_HIDDEN } from '../styles';
import { Claim } from './claim';
import { controlOutlet, type OutletController } from './controller';
import { createSceneStore } from './scene-store';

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
    const config = useContext(ConfigContext);
    const scenes = useMemo(
      () =>
        createSceneStore(
          store,
          level === undefined ? hasStep : (step) => levelOf(step) === level,
          config,
        ),
      // eslint-disable-next-line react-hooks/exhaustive-deps -- later scenes read the store's config
      [store, hasStep, level],
    );
    const scene = useSyncExternalStore(
      scenes.subscribe,
      scenes.get,
      () => scenes.served ?? scenes.get(),
    );
    const element = useRef<HTMLDivElement>(null);
    const controller = useRef<OutletController>(undefined);

    useImperativeHandle(ref, () => element.current!, []);
    useClientLayoutEffect(() => {
      controller.current = controlOutlet(element.current!, scenes);
      return controller.current.stop;
    }, [scenes]);
    useClientLayoutEffect(() => controller.current!.show(scene), [scene]);

    return (
      <div
        {...props}
        ref={element}
        data-stack-outlet=""
        data-stack-served={scope.mark}
        data-phase={scene.state.phase}
        style={fillUnlessStyled(props)}
      >
        {scene.slots.map((slot) => (
          <Frame
            key={slot.entry.id}
            onExited={scenes.drop}
            instance={slot}
            entry={slot.entry}
            status={slot === scene.lingering ? 'active' : statusOf(scene.state, slot)}
            order={scene.painted.indexOf(slot)}
            inFlow={slot === scene.top}
            isParked={!!slot.parking}
          />
        ))}
        {level !== undefined && <Claim scenes={scenes} level={level} isClosed={scene.top?.gone} />}
        <span data-stack-announcer="" aria-live="polite" style={VISUALLY_HIDDEN} />
      </div>
    );
  },
);
