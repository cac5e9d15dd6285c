import type { Snapshot } from '../../core/internal';
import type { AnyHistoryOptions } from '../options';
import { formatAddress } from './format';
import { sameText } from './match';
import { segmentsOf } from './routes';

export type Addresses = ReturnType<typeof createAddresses>;

/** An address is a path and query below `base`. This is where a mode puts it in the URL. */
export function createAddresses({ routes, mode = 'path', base = '' }: AnyHistoryOptions) {
  const root = segmentsOf(encodeURI(decodeURI(base)));
  const prefix = root.map((segment) => `/${segment}`).join('');

  return {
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
  };
}
