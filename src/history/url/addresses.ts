import { isModal, type Seed, type Store } from '../../core/internal';
import type { Frame } from '../frames';
import type { AnyHistoryOptions } from '../options';
import { attempt } from '../stored/serialize';
import { formatAddress } from './format';
import { sameText } from './match';
import { segmentsOf } from './routes';

export type Addresses = ReturnType<typeof createAddresses>;

/** An address is a path and query below `base`. This is where a mode puts it in the URL. */
export function createAddresses({ routes, mode = 'path', base = '' }: AnyHistoryOptions) {
  const root = segmentsOf(encodeURI(decodeURI(base)));
  const prefix = root.map((segment) => `/${segment}`).join('');

  const addresses = {
    /** Nothing for a URL outside `base`. */
    read(url: string): string | undefined {
      const located = mode === 'path' ? url : mode === 'hash' && /#(\/.*)/.exec(url)?.[1];
      if (!located) return '/';
      const rest = located.split('#')[0]!.slice(prefix.length);
      const isInside = sameText(located.slice(0, prefix.length), prefix) && !/^[^/?]/.test(rest);
      return isInside ? rest : undefined;
    },

    of: (frames: Frame[], exact?: boolean) =>
      mode === 'state' ? '' : formatAddress(routes, frames, exact),

    toUrl(address: string): string | undefined {
      if (mode === 'state') return;
      const path = prefix + address.replace(/^\/(?=\?|$)/, prefix ? '' : '/') || '/';
      return mode === 'hash' ? `#${path}` : path;
    },

    /** The URL that a screen would have if it were pushed on `from`. */
    href(from: Store, seed: Seed): string | undefined {
      const instance = attempt(() => from.create(seed, ''));
      if (!instance) return;
      let frame: Frame | undefined;
      let id: string | undefined;
      for (let place: Store['host'] = { store: from, instance }; place; place = place.store.host) {
        const { entry, mapped, input } = place.instance;
        frame = {
          key: 0,
          name: mapped ? entry.name : undefined,
          params: input,
          options: { modal: isModal(place.store.config, place.instance) },
          stacks: frame ? [[id!, [frame]]] : [],
        };
        id = place.store.id;
        if (place.store.href) break;
      }
      const address = addresses.of([frame!], true);
      return address ? addresses.toUrl(address) : undefined;
    },
  };
  return addresses;
}
