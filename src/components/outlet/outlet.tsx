import { forwardRef, useImperativeHandle, useRef, type HTMLAttributes } from 'react';
import { useScope } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/primitives';
import { statusOf } from '../../react/status';
import { Frame } from '../screen/frame';
import { fillUnlessStyled, VISUALLY_HIDDEN } from '../styles';
import { controlOutlet, type OutletController } from './controller';
import type { Scene } from './scene';
import type { SceneStore } from './scene-store';

interface OutletProps extends HTMLAttributes<HTMLDivElement> {
  scene: Scene;
  scenes: SceneStore;
}

/** The element that a scene's frames stand in, with `children` after them. */
export const Outlet = /* @__PURE__ */ forwardRef<HTMLDivElement, OutletProps>(function Outlet(
  { scene, scenes, children, ...props },
  ref,
) {
  const { mark } = useScope('<StackOutlet>');
  const element = useRef<HTMLDivElement>(null);
  const controller = useRef<OutletController>(undefined);

  useImperativeHandle(ref, () => element.current!, []);
  useClientLayoutEffect(() => {
    controller.current = controlOutlet(element.current!, scenes);
    return controller.current.stop;
  }, [scenes]);
  useClientLayoutEffect(() => controller.current!.show(scene), [scene]);

  const { state, panes } = scene;
  return (
    <div
      {...props}
      ref={element}
      data-stack-outlet=""
      data-stack-served={mark}
      data-phase={state.phase}
      style={fillUnlessStyled(props)}
    >
      {scene.slots.map((slot) => (
        <Frame
          key={slot.entry.id}
          onExited={scenes.drop}
          instance={slot}
          entry={slot.entry}
          status={slot === scene.lingering ? 'active' : statusOf(state, slot)}
          order={scene.painted.lastIndexOf(slot)}
          inFlow={slot === scene.top}
          isParked={!!slot.parking}
          {...panes?.frameProps(slot)}
        />
      ))}
      {children}
      <span data-stack-announcer="" aria-live="polite" style={VISUALLY_HIDDEN} />
    </div>
  );
});
