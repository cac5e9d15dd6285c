import { forwardRef, useContext, useImperativeHandle, useRef, useState } from 'react';
import { useSyncExternalStore, type HTMLAttributes } from 'react';
import { fail } from '../../core/internal';
import { ConfigContext, useScope } from '../../react/contexts';
import { statusOf } from '../../react/hooks/use-screen';
import { useClientLayoutEffect } from '../../react/primitives';
import { noteView } from '../../react/set-up-warnings';
import { Frame } from '../screen/frame';
import { fillUnlessStyled, VISUALLY_HIDDEN } from '../styles';
import { controlOutlet, type OutletController } from './controller';
import { createSceneStore } from './scene-store';

export type StackOutletProps = Omit<HTMLAttributes<HTMLDivElement>, 'children'>;

/** Draws the pages, or the modal entries when it stands inside `<StackModal>`. */
export const StackOutlet = /* @__PURE__ */ forwardRef<HTMLDivElement, StackOutletProps>(
  function StackOutlet(props, ref) {
    const { store, modal, instance } = useScope('<StackOutlet>');
    if (process.env.NODE_ENV !== 'production' && instance) {
      fail(
        'no-provider',
        '<StackOutlet> is in a screen of its own stack. Give it a <StackProvider>.',
      );
    }
    if (process.env.NODE_ENV !== 'production' && !modal) noteView(store, 'outlet');
    const config = useContext(ConfigContext);
    const [scenes] = useState(() => createSceneStore(store, modal, config));
    const scene = useSyncExternalStore(scenes.subscribe, scenes.get, scenes.get);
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
        data-phase={scene.state.phase}
        style={fillUnlessStyled(props)}
      >
        {scene.slots.map((slot) => (
          <Frame
            key={slot.entry.id}
            onExited={scenes.drop}
            instance={slot}
            entry={slot.entry}
            status={statusOf(scene.state, slot)}
            order={scene.painted.indexOf(slot)}
            inFlow={slot === scene.top}
          />
        ))}
        <span data-stack-announcer="" aria-live="polite" style={VISUALLY_HIDDEN} />
      </div>
    );
  },
);
