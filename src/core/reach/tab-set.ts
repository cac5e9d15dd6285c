import { buildStack, storeOf } from '../create-stack';
import { openIn } from '../navigation/open-in';
import { openWith } from '../navigation/reset';
import { andThen } from '../promises';
import { hasScreen } from '../screens/config';
import { commonLength } from '../state/entry';
import { refreshConfig, withEveryStack } from '../store/every-stack';
import type { Instance, TabSet } from '../store/model';
import type { Config } from '../store/stack';
import { extend, isShut, notifyUpdate } from '../store/store';
import { noteCall, urlsAround } from '../tree/calls';
import { newKey } from '../tree/keys';
import { join } from '../tree/lifetime';
import { findInTabs } from '../tree/place';
import { selectedTab, selectTab } from '../tree/tabs';
import { outermost, positionOf } from '../tree/tree';
import { reach } from './reach';
import { preloadingStack } from './tab-preloads';

// What a screen with tabs can do. Only `<StackTabs>` brings this into an app.

export type BackBehavior = 'leave' | 'initial' | 'history';

interface TabOptions {
  tabs: Record<string, Config>;
  backBehavior?: BackBehavior;
}

export interface Tabs extends TabSet {
  /** Tells the screen which of its nested stacks are tabs. It falls back on the first. */
  declare(ids: string[]): () => void;
  forget(): void;
  /** Selects a tab for the user. One that is empty is selected only if its guard lets it open. */
  select(id: string): void;
}

/** `latest` holds the props as they are now. */
export function createTabSet(host: Instance, latest: { readonly current: TabOptions }): Tabs {
  const { memory } = host;
  extend(outermost(host.store), { findInTabs, openIn });
  const optionsOf = (id: string) =>
    Object.hasOwn(latest.current.tabs, id) ? latest.current.tabs[id] : undefined;
  const configOf = (id: string) => withEveryStack(optionsOf(id)!, host.store.config.everyStack);
  const isOpen = (id: string) => host.tabs!.includes(id) && !isShut(host.stacks.get(id));

  const placeOf = (id: string) => ({ store: host.store, way: [{ host, id, tabSet }], reach });

  function remember(id: string) {
    memory.tab = id;
    notifyUpdate(host.store);
  }

  function mayStayShut(id: string) {
    const known = host.stacks.get(id);
    return known ? !known.at(0) : !!configOf(id).beforeNavigate;
  }

  /** Makes the Back steps lead from `selected` through the tabs in `visited`, last first. */
  function setTrail(selected: string, visited: string[]) {
    const { backBehavior } = latest.current;
    const trail =
      backBehavior === 'history' ? visited : backBehavior === 'initial' ? [host.tabs![0]!] : [];
    const before = memory.tabSteps ?? [];
    const shown = [...before.map(({ tab }) => tab), selectedTab(host)];
    const wanted = [...trail.filter((id) => id !== selected && isOpen(id)), selected];
    // A step keeps its key, and so its browser entry, while it joins the same two tabs.
    const kept = commonLength(shown, wanted) - 1;
    const steps = wanted
      .slice(0, -1)
      .map((tab, at) => (at < kept ? before[at]! : { key: newKey(), tab }));
    memory.tabSteps = steps.length ? steps : undefined;
  }

  const earlier = () => memory.tabSteps?.map(({ tab }) => tab) ?? [];

  /** A tab that guards have left empty is neither selected nor returned to, while another is open. */
  function leaveShutTabs() {
    if (!host.tabs) return;
    const selected = selectedTab(host)!;
    const next = [selected, ...earlier().reverse(), ...host.tabs].find(isOpen) ?? selected;
    const before = memory.tabSteps?.at(-1);
    setTrail(next, earlier());
    if (next !== memory.tab || before !== memory.tabSteps?.at(-1)) remember(next);
  }

  const tabSet: Tabs = {
    host,
    optionsOf,
    isHidden: (id) => host.tabs!.includes(id) && id !== selectedTab(host),
    find(name) {
      const ids = [memory.tab!, ...Object.keys(latest.current.tabs)];
      const id = ids.find((each) => hasScreen(optionsOf(each) ?? {}, name));
      return id === undefined ? id : placeOf(id);
    },
    findGuarded: (id) => (optionsOf(id) && mayStayShut(id) ? placeOf(id) : undefined),
    preloadingAt: (id) => optionsOf(id) && preloadingStack(host, id, configOf(id)),
    prepare(id, opening) {
      refreshConfig(host.store);
      // A tab that was stored empty asks for its `initial` like any other.
      if (!memory.nested?.get(id)?.length) memory.nested?.delete(id);
      const site = { host, id, parent: positionOf(host.store, host) };
      return storeOf(buildStack(configOf(id), false, site, { href: undefined, ...opening }));
    },
    openUnmounted: (opening) =>
      [...(memory.nested?.keys() ?? []), ...earlier()].flatMap((id) => {
        if (!optionsOf(id) || host.stacks.has(id) || !configOf(id).beforeNavigate) return [];
        const specs = memory.nested?.get(id) ?? [];
        const store = tabSet.prepare(id, opening);
        join(store);
        const hasLost = () => specs.some(({ name }, at) => store.at(at)?.entry.name !== name);
        return Promise.resolve(store.opening).then(hasLost);
      }),
    show(id) {
      setTrail(id, [...earlier(), selectedTab(host)!]);
      urlsAround(host.store)?.onMove?.();
      remember(id);
    },
    back() {
      const steps = memory.tabSteps!;
      memory.tabSteps = steps.slice(0, -1);
      remember(steps.at(-1)!.tab);
    },

    declare(ids) {
      Object.assign(host, { tabs: ids, tabSet });
      // A tab that has been taken away must not be selected again when it returns.
      leaveShutTabs();
      notifyUpdate(host.store);
      return host.store.on('update', leaveShutTabs);
    },
    forget() {
      host.tabs = host.tabSet = memory.tab = memory.tabSteps = undefined;
    },

    select(id) {
      const isOvertaken = noteCall(host.store);
      if (!mayStayShut(id)) return void selectTab({ host, id });

      const known = host.stacks.get(id);
      const opening = { mayRedirect: () => !isOvertaken() };
      const store = known ?? tabSet.prepare(id, opening);
      if (known) {
        // While `onWake` is set, a guard's redirect waits for the stack to mount again. A hidden tab
        // that a sign-out has unmounted stays unmounted, so its redirect must not wait.
        if (!known.provided) known.onWake = undefined;
        refreshConfig(known);
        if (!known.opening) openWith(known, undefined, opening);
      }
      void andThen(store.opening, () => {
        if (isOvertaken() || isShut(store) || host.gone) return;
        if (!host.stacks.has(id)) join(store);
        selectTab(store);
      });
    },
  };
  return tabSet;
}
