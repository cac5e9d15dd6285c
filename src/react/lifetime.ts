import type { Config } from '../core/config';
import type { Instance } from '../core/instance';
import { nestedIn } from '../core/nesting';
import type { Store } from '../core/store';

/** Lends a store the provider's props, for as long as they are the latest. */
export function configure(store: Store, config: Config): void {
  store.config = config;
}

/** Makes a nested stack part of its host screen, and so of that stack's history. */
export function attach(store: Store): void {
  const { host, id } = store;
  if (!host) return;
  nestedIn(host.store, host.instance).set(id!, store);
  host.instance.memory.seeds?.delete(id!);
  host.store.touch();
}

/** Ends a stack whose provider has unmounted. One that is asleep with its screen lives on. */
export function retire(store: Store): void {
  const { host, id } = store;
  if (host && isCovered(host)) {
    void host.instance.result.then(() => end(store));
    return;
  }
  end(store);
  const siblings = host && nestedIn(host.store, host.instance);
  if (siblings?.get(id!) !== store) return;
  siblings.delete(id!);
  host!.store.touch();
}

function isCovered({ store, instance }: { store: Store; instance: Instance }): boolean {
  return !instance.gone && (store.at(-1) !== instance || (!!store.host && isCovered(store.host)));
}

function end({ attempts, instances }: Store): void {
  attempts.forEach((attempt) => attempt.stop());
  instances.forEach((instance) => instance.settle());
}
