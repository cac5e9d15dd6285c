import { Component, type ReactNode } from 'react';
import { commonLength, NotFound, type Instance } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { focusContent, hasFocus, isFocusLost } from '../focus';
import { draw } from './view';

interface BoundaryProps {
  /** A component, or fixed content. */
  fallback: unknown;
  instance: Instance;
  /** When one of these changes, the screen gets another try. */
  inputs: unknown[];
  onError(error: unknown): void;
  onRetry(): void;
  children: ReactNode;
}

interface BoundaryState {
  caught?: [error: unknown];
}

/**
 * What a framework throws for its own boundary to catch, such as `notFound()` or `redirect()`. Next.js
 * gives it a `digest` in capitals, where that of a server's real error is a number.
 */
function isSignal(thrown: unknown): boolean {
  const { digest, isNotFound, isRedirect } = Object(thrown) as Record<string, unknown>;
  const isResponse = typeof Response === 'function' && thrown instanceof Response;
  return isResponse || !!(isNotFound ?? isRedirect) || /^[A-Z_]+_[A-Z]/.test(String(digest));
}

/** Keeps an error inside its screen, and still hands it to the app's reporting. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown) {
    if (isSignal(error)) throw error;
    return { caught: [error] };
  }

  override componentDidCatch(error: unknown) {
    if (!(error instanceof NotFound)) this.props.onError(error);
  }

  override getSnapshotBeforeUpdate() {
    const { instance } = this.props;
    const hasFailed = this.state.caught ?? instance.data?.answer?.thrown;
    return !!hasFailed && hasFocus(frameOf(instance));
  }

  override componentDidUpdate(
    { inputs }: BoundaryProps,
    { caught }: BoundaryState,
    hadFocus: boolean,
  ) {
    // A fallback has taken the place of what had focus.
    if (hadFocus && isFocusLost()) focusContent(frameOf(this.props.instance)!);
    const hasChanged = commonLength(inputs, this.props.inputs) < inputs.length;
    if (caught && caught === this.state.caught && hasChanged) this.setState({ caught: undefined });
  }

  retry = () => {
    this.props.onRetry();
    this.setState({ caught: undefined });
  };

  override render() {
    const { caught } = this.state;
    const { fallback, instance, children } = this.props;
    if (!caught) return children;
    const [error] = caught;
    if (error instanceof NotFound) return draw(error.view, { instance });
    return draw(fallback, { error, retry: this.retry });
  }
}
