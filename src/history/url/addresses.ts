import { isModal, lineageOf, resolveDestination } from '../../core/internal';
import type { Destination, EntrySpec, Snapshot, Store } from '../../core/internal';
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

    of: (snapshot: Snapshot, exact?: boolean) =>
      mode === 'state' ? '' : formatAddress(routes, snapshot, exact),

    toUrl(address: string): string | undefined {
      if (mode === 'state') return;
      const path = prefix + address.replace(/^\/(?=\?|$)/, prefix ? '' : '/') || '/';
      return mode === 'hash' ? `#${path}` : path;
    },

    /** The URL that a screen would have if it were pushed on `from`. */
    href(from: Store, spec: EntrySpec): string | undefined {
      let screen: Destination | undefined = attempt(() => resolveDestination(from.config, spec));
      if (!screen) return;
      let snapshot: Snapshot = [];
      let id: string | undefined;
      for (const store of lineageOf(from)) {
        const { entry, mapped, input } = screen!;
        snapshot = [
          {
            key: 0,
            name: mapped ? entry.name : undefined,
            params: input,
            options: { modal: isModal(store.config, screen!) },
            stacks: snapshot.length ? [[id!, snapshot]] : [],
          },
        ];
        if (store.extensions.href) break;
        ({ id, host: screen } = store);
      }
      const address = addresses.of(snapshot, true);
      return address ? addresses.toUrl(address) : undefined;
    },
  };
  return addresses;
}
