import type { Snapshot } from '../../core/internal';
import { quietly } from '../misfit';
import type { AnyHistoryOptions } from '../options';
import { formatAddress, MAX_URL_CHARS } from './format';
import { sameText } from './match';
import { segmentsOf } from './routes';

export type Addresses = ReturnType<typeof createAddresses>;

/**
 * An address is a path and query below `base`. An href has `base` and the mode's form too, and may
 * have a fragment. In state mode both exist, but neither goes in the URL.
 */
export function createAddresses(options: AnyHistoryOptions) {
  const { mode = 'path', base = '' } = options;
  const root = segmentsOf(encodeURI(decodeURI(base)));
  const prefix = root.map((segment) => `/${segment}`).join('');
  const mark = mode === 'hash' ? '#' : '';

  /** Nothing for an href outside `base`. */
  function addressOf(href: string): string | undefined {
    const located = href.slice(mark.length);
    const rest = located.split('#')[0]!.slice(prefix.length);
    const isInside = sameText(located.slice(0, prefix.length), prefix) && !/^[^/?]/.test(rest);
    return isInside ? rest : undefined;
  }

  /** The part of the browser's URL that is the stack's. */
  function hrefIn(url: string): string | undefined {
    return mode === 'path' ? url : (mode === 'hash' && /#\/.*/.exec(url)?.[0]) || undefined;
  }

  const toHref = (address: string) =>
    mark + (prefix + address.replace(/^\/(?=\?|$)/, prefix ? '' : '/') || '/');

  return {
    addressOf,
    hrefIn,
    toHref,
    read(url: string): string | undefined {
      const href = hrefIn(url);
      return href ? addressOf(href) : '/';
    },

    /** With `exact`, `''` unless the innermost top entry has an address of its own. */
    of: (snapshot: Snapshot, exact?: boolean) =>
      mode === 'state' ? '' : formatAddress(options, snapshot, exact),
    toUrl: (address: string) => (mode === 'state' ? undefined : toHref(address)),

    /**
     * Reads text that anyone may have written, as a browser on `page` would. Gives an href only
     * for the app's own origin. In hash mode a bare path is an address too, unless `isAnchor`.
     */
    parse(text: unknown, page: string, isAnchor?: boolean): string | undefined {
      if (typeof text !== 'string' || text.length > MAX_URL_CHARS || !text.trim()) return;
      const [here, url] = quietly(() => [new URL(page), new URL(text, page)] as const) ?? [];
      // Not `origin`, which a `blob:` URL shares.
      if (!url || url.protocol !== here!.protocol || url.host !== here!.host) return;

      const isPage = url.pathname === here!.pathname;
      let path = url.pathname + url.search + url.hash;
      if (mark && isPage && url.hash.startsWith('#/')) path = url.hash.slice(1);
      else if (mark && (isAnchor || url.hash.startsWith('#/'))) return;
      // Written out again, `//host` would be another origin.
      return path.startsWith('//') ? undefined : mark + path;
    },
  };
}
