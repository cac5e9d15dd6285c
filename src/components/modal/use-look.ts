import { useContext, useSyncExternalStore } from 'react';
import { firstStepOf, lookOf, pick, screenOf } from '../../core/internal';
import type { Instance, LayerOptions, ModalVariant } from '../../core/internal';
import { listen } from '../../dom/undo';
import { ConfigContext } from '../../react/contexts';

/** In a window that is narrower, an adaptive layer is a sheet. */
const ADAPTIVE_PX = 640;

/** What `'adaptive'` comes to. */
export type DrawnVariant = Exclude<ModalVariant, 'adaptive'>;

/** How a step's layer looks: by its own options, a first layer's provider, and then `defaults`. */
export function useLook<Options extends LayerOptions>(
  step: Instance | undefined,
  defaults?: Options,
): Options & { variant: DrawnVariant } {
  const config = useContext(ConfigContext);
  const { level, ...own } = step?.memory.layer ?? {};
  // A transition object is not stored, so a layer that was restored takes its screen's.
  const first = step && (firstStepOf(step) ?? step);
  const declared = first?.options.modal === true && lookOf(screenOf(config, first).modal);
  const isDeclared = declared && declared.variant === (own as LayerOptions).variant;
  const sources = [
    defaults,
    !level && lookOf(config.modal),
    isDeclared && { transition: declared.transition },
    own,
  ];
  const given = sources.map((source) => pick(source || {}, (value) => value !== undefined));
  const look: LayerOptions = Object.assign({}, ...given);

  const { variant = 'dialog' } = look;
  const isNarrow = useSyncExternalStore(
    subscribe,
    () => variant === 'adaptive' && innerWidth < ADAPTIVE_PX,
    () => false,
  );
  return {
    ...(look as Options),
    variant: variant !== 'adaptive' ? variant : isNarrow ? 'sheet' : 'dialog',
  };
}

const subscribe = (onChange: () => void) => listen(window, 'resize', onChange);
