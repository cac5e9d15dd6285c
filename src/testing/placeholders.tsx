import { StackHeader } from '../components/header/stack-header';
import { useScreen } from '../react/hooks/use-screen';

/** A map that has `screens`, and a placeholder under every other name. */
export function withPlaceholders(screens: Record<string, unknown> = {}): Record<string, unknown> {
  const get = (known: typeof screens, name: string) =>
    Object.hasOwn(known, name) ? known[name] : Placeholder;
  return new Proxy(screens, {
    get,
    getOwnPropertyDescriptor: (known, name: string) => ({
      value: get(known, name),
      configurable: true,
      enumerable: true,
    }),
  });
}

function Placeholder() {
  return <StackHeader title={useScreen().name} />;
}
