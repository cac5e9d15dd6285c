import { Component, type ReactNode } from 'react';
import { report } from '../../core/internal';
import { isRenderable } from '../../react/primitives';
import { View } from './view';

interface BoundaryProps {
  /** A component, or fixed content. */
  fallback: unknown;
  onRetry(): void;
  children: ReactNode;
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
export class Boundary extends Component<BoundaryProps, { caught?: [unknown] }> {
  override state: { caught?: [unknown] } = {};

  static getDerivedStateFromError(error: unknown) {
    if (isSignal(error)) throw error;
    return { caught: [error] };
  }

  override componentDidCatch(error: unknown) {
    report(error);
  }

  retry = () => {
    this.props.onRetry();
    this.setState({ caught: undefined });
  };

  override render() {
    const { caught } = this.state;
    const { fallback, children } = this.props;
    if (!caught) return children;
    if (!isRenderable(fallback)) return fallback as ReactNode;
    return <View view={fallback} props={{ error: caught[0], retry: this.retry }} />;
  }
}
