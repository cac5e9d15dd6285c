import { Component, isValidElement, type ComponentType, type ReactNode } from 'react';
import { report, type ErrorFallbackProps } from '../../core/internal';
import { isRenderable } from '../../react/primitives';

interface BoundaryProps {
  /** A component, or fixed content. */
  fallback: unknown;
  onRetry(): void;
  children: ReactNode;
}

/** Keeps an error inside its screen, and still hands it to the app's reporting. */
export class Boundary extends Component<BoundaryProps, { caught?: [unknown] }> {
  override state: { caught?: [unknown] } = {};

  static getDerivedStateFromError(error: unknown) {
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
    const isComponent = isRenderable(fallback) && !isValidElement(fallback);
    const Fallback = fallback as ComponentType<ErrorFallbackProps>;
    return isComponent ? (
      <Fallback error={caught[0]} retry={this.retry} />
    ) : (
      (fallback as ReactNode)
    );
  }
}
