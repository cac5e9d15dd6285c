import { afterRender, hasLeft, lineageOf, moveWhen, noteCall } from '../core/internal';
import { openLink, reach, snapshotOf, travel } from '../core/internal';
import type {
  LinkLevel,
  OpenUrlOptions,
  Position,
  Snapshot,
  Store,
  Trip,
  Urls,
} from '../core/internal';
import { quietly } from './misfit';
import type { AnyHistoryOptions } from './options';
import type { Port } from './sync/port';
import type { Typed } from './sync/states';
import type { Addresses } from './url/addresses';
import { carriesAll, formatAddress } from './url/format';
import { branchTo, showing } from './url/hrefs';
import { explained, readLink, type Link } from './url/link';
import { levelFor, levelsOf } from './url/link-levels';
import { placeInRoutes } from './url/place-in-routes';
import { routeOf, tableIn, type Table } from './url/routes';

/** Stands in where there is no browser, and the `url` option names no origin. */
const NO_ORIGIN = 'http://stackway.invalid';

/** What the plugin tells the rest of the library, and what it keeps for its own loop. */
export interface AppUrls extends Urls {
  /** The href that the stack opened on, until history is first written. */
  landing?: string;
  /** What `routed` gave when history last matched the stack. */
  written?: string;
  /** An address that `openUrl` has opened, for the bar to show as it was given. */
  typed?: Typed;
  /** Told when there is one, since the stack itself may not have changed. */
  onTyped?(): void;
  /** The href of the stack as it stands, by its routes. */
  routed(snapshot?: Snapshot): string;
  /** Opens an anchor's address if it fits a route, and says whether it does. */
  openAnchor(href: string): boolean;
}

export function createUrls(
  options: AnyHistoryOptions,
  addresses: Addresses,
  store: Store,
  port?: Port,
): AppUrls {
  const { notFound, mode } = options;
  const origin = port?.origin ?? /^\w+:\/\/[^/?#]*/.exec(options.url ?? '')?.[0] ?? NO_ORIGIN;
  const page = () => origin + (port && mode !== 'state' ? port.url() : hrefOf());
  const hrefOf = (snapshot = snapshotOf(store)) =>
    addresses.toHref(formatAddress(options, snapshot));

  /** Nothing for text that is not the app's, and no `level` for an address that fits no route. */
  function read(text: unknown, isAnchor?: boolean) {
    const href = addresses.parse(text, page(), isAnchor);
    const address = href && addresses.addressOf(href);
    if (address === undefined) return;
    const level = explained(!isAnchor && address, () => levelsOf(options, address, store));
    return { href: href!, level };
  }

  /** How many stacks an address names a screen of. */
  function depthOf(address: string): number {
    const count = (link?: Link): number => (link ? 1 + count(link.inner?.[1]) : 0);
    return count(quietly(() => readLink(options, address))) || 1;
  }

  function go(href: string, level: LinkLevel, rest: Trip) {
    const trip: Trip = {
      options: {},
      ...rest,
      action: 'navigate',
      href,
      closesDialogs: true,
      reach,
      onCommit(request) {
        if (!request.href || mode === 'state') return;
        const address = addresses.of(snapshotOf(store));
        // A link to a screen with tabs leaves them as they are, and the address must go on saying how.
        if (level.spec.name !== notFound && depthOf(addresses.addressOf(href)!) < depthOf(address))
          return;
        urls.typed = { url: href, address };
        urls.onTyped?.();
      },
    };
    return travel({ store, way: [] }, trip, () => openLink(store, level, trip));
  }

  function open(caller: Position, text: unknown, { replace, fallback, ...call }: OpenUrlOptions) {
    if (replace && hasLeft(caller)) return;
    const leaving = replace ? (caller.instance ?? caller.store.at(-1)) : undefined;
    let found = read(text);
    // The fallback is the programmer's, and may leave `base` out.
    if (!found?.level && typeof fallback === 'string') {
      found =
        read(fallback) ??
        (/^\/(?!\/)/.test(fallback) ? read(addresses.toHref(fallback)) : undefined);
    }
    const level = found?.level ?? (notFound ? levelFor({ name: notFound }) : undefined);
    return found && level && go(found.href, level, { options: call, leaving });
  }

  const urls: AppUrls = {
    routed: hrefOf,
    current() {
      const isInStep = port && urls.written === hrefOf();
      const typed = urls.landing ?? (isInStep ? addresses.hrefIn(port.url()) : undefined);
      if (!typed || addresses.addressOf(typed) === undefined) return;
      // A browser lets a path start with two slashes, which as an href would name a host.
      return typed.replace(/^[/\\]+/, '/');
    },
    showing: (stack, entries, created) => hrefOf(showing(store, stack, entries, created)),
    of(place, spec) {
      const branch = branchTo(store, place, spec);
      const address = branch && addresses.of(branch, true);
      const href = address ? addresses.toUrl(address) : undefined;
      return href && (port?.resolve?.(href) ?? href);
    },
    carriesParams({ store: stack, entry, input }) {
      const inner = (table: Table | undefined, { host, id }: Store) =>
        table && host ? tableIn(table, routeOf(table, host.entry.name), id!) : table;
      const table = lineageOf(stack).reduceRight(inner, options);
      return mode !== 'state' && !!table && carriesAll(table, entry.name, input);
    },
    find: (name) => placeInRoutes(store, options, name),

    open(caller, text, call) {
      noteCall(caller.store);
      return moveWhen(
        (rendered) => afterRender(caller.store, rendered),
        () => open(caller, text, call ?? {}),
      );
    },

    openAnchor(text) {
      const { href, level } = read(text, true) ?? {};
      const isInPage =
        mode !== 'hash' && href?.includes('#') && href.split('#')[0] === port?.url().split('#')[0];
      if (!level || isInPage) return false;
      store.stack!.openUrl(href);
      return true;
    },
  };
  return urls;
}
