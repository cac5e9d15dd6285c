import { isModal } from '../screens/config';
import { resolveDestination } from '../screens/destination';
import type { Destination, EntrySpec } from '../screens/entry-spec';
import type { EntrySnapshot, Snapshot } from '../store/model';
import { lineageOf, stacksAround, type Position } from './tree';

/** The URL that a screen would have if the caller pushed it, where a plugin gives it one. */
export function hrefOf(caller: Position, spec: EntrySpec): string | undefined {
  const owner = stacksAround(caller).find(({ extensions }) => extensions.addresses);
  const addresses = owner?.extensions.addresses;
  if (!addresses) return;
  let screen: Destination | undefined;
  try {
    screen = resolveDestination(caller.store.config, spec);
  } catch {
    // The mistake throws if the push is ever made.
    return;
  }

  // A tree of one branch, built from the screen outwards.
  let snapshot: Snapshot = [];
  let stacks: EntrySnapshot['stacks'] = [];
  for (const { config, extensions, host, id } of lineageOf(caller.store)) {
    const { entry, mapped, input } = screen!;
    const name = mapped ? entry.name : undefined;
    const options = { modal: isModal(config, screen!) };
    snapshot = [{ key: 0, name, params: input, options, stacks }];
    if (extensions.addresses) break;
    stacks = [[id!, snapshot]];
    screen = host;
  }
  const address = addresses.of(snapshot, true);
  return address ? addresses.toUrl(address) : undefined;
}
