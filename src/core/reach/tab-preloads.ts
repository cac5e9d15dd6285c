import type { Instance, Store } from '../store/model';
import type { Config } from '../store/stack';
import { attached, createStore } from '../store/store';
import { discardAll } from '../tree/parking';
import { outermost, positionOf } from '../tree/tree';

const createStacks = () => new Map<string, Store>();

/** An empty stack that preloads for a tab which has yet to mount. The tab takes its loads over. */
export function preloadingStack(host: Instance, id: string, config: Config): Store {
  const known = attached(host, createStacks);
  if (!known.has(id)) {
    const store = createStore(config, { host, id, parent: positionOf(host.store, host) });
    const stop = outermost(store).on('revalidate', () => discardAll(store));
    known.set(id, store);
    void host.reply.ended.then(() => {
      stop();
      discardAll(store);
      known.delete(id);
    });
  }
  return Object.assign(known.get(id)!, { config });
}
