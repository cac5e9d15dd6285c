import { Component } from 'react';
import type { Store } from '../core/internal';
import { useUpdates } from './subscriptions';

/**
 * Has history follow a move before React changes the page for it. So effects read the new address, and
 * a `<title>` that the move brings is not given to the entry that it leaves.
 */
export function CatchUp({ store }: { store: Store }) {
  const urls = store.extensions.urls!;
  useUpdates(store, () => urls.moves);
  return <BeforeMutation run={() => urls.catchUp?.()} />;
}

/** No hook runs this early. */
class BeforeMutation extends Component<{ run(): void }> {
  override getSnapshotBeforeUpdate() {
    this.props.run();
    return null;
  }

  // React wants it beside the method above.
  override componentDidUpdate() {}

  override render() {
    return null;
  }
}
