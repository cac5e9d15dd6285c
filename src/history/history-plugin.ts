import { storeOf, type Plugin, type Seed, type Store } from '../core/internal';
import { afterHydration } from './after-hydration';
import { stepsOf, type Frame } from './frames';
import type { AnyHistoryOptions } from './options';
import { readStamp } from './stored/browser-entry';
import { restore } from './stored/restore';
import { begin } from './sync/follow';
import { locate, type Location } from './sync/locate';
import { reconcile } from './sync/loop';
import type { Session } from './sync/machine';
import { withoutOrigin, type Port } from './sync/port';
import { createAddresses } from './url/addresses';
import { checkOptions } from './url/check-routes';

/** What a stack was opened from. */
interface Opening {
  port?: Port;
  initial: Seed[];
  hydrating: boolean;
  address?: string;
  location: Location;
  session?: Session;
}

/** `open` gives no port on a server. `show` is told of the stack whenever history matches it. */
export function historyPlugin(
  options: AnyHistoryOptions,
  open: (store: Store) => Port | undefined,
  show?: (frames: Frame[]) => void,
): Plugin {
  const addresses = createAddresses(options);
  const openings = new WeakMap<Store, Opening>();

  function start(store: Store, port: Port, opening: Opening): Session {
    const read = (data?: unknown) =>
      locate(options, store, opening.initial, addresses.read(port.url()), data);
    const steps = (frames: Frame[]) => (options.handleBack === false ? [] : stepsOf(frames));
    const session = { store, port, options, addresses, steps, locate: read } as Session;

    // The entry is not the one that was rendered after hydration, and under a router that renders
    // a page before it pushes the page's entry.
    let { location } = opening;
    port.change();
    const stamp = readStamp(port.read());
    if (stamp?.stack !== location.stamp?.stack || addresses.read(port.url()) !== opening.address) {
      const rendered = location;
      location = read(stamp);
      if (location.seeds !== rendered.seeds) restore(store, location.seeds);
    }
    begin(session, location);
    return session;
  }

  return {
    find(store, initial, hydrating) {
      if (process.env.NODE_ENV !== 'production') checkOptions(options, store.config);
      const port = open(store);
      const url = port?.url() ?? (options.url && withoutOrigin(options.url));
      // A server sees neither the fragment nor the history state.
      const address = url ? addresses.read(hydrating || !port ? url.split('#')[0]! : url) : '/';
      const location = locate(options, store, initial, address, hydrating ? null : port?.read());
      openings.set(store, { port, initial, hydrating, address, location });
      store.href = addresses.href;
      return location.seeds === initial ? undefined : location.seeds;
    },

    connect(stack) {
      const store = storeOf(stack);
      const opening = openings.get(store);
      const port = opening?.port;
      if (!port) return;
      const connect = () => {
        const stop = reconcile((opening.session ??= start(store, port, opening)), show);
        return () => {
          stop();
          show?.([]);
        };
      };
      return opening.hydrating ? afterHydration(connect) : connect();
    },
  };
}
