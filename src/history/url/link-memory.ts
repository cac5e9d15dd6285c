import type { EntrySpec, Memory, ScreenConfig } from '../../core/internal';
import { checkLink, explained, type Link } from './link';

/** Puts a link's spec on top of what belongs beneath it. */
export type Stacker = (
  spec: EntrySpec,
  link: Link,
  config: ScreenConfig,
  initial: EntrySpec[],
) => EntrySpec[];

/**
 * What a link's screen remembers: its tab, and the nested stack's own link. That is resolved when the
 * stack mounts, since its screens are unknown until then.
 */
export function memoryOf(link: Link, stack: Stacker, way: [string, string][] = []): Memory {
  const [tab, inner] = link.inner ?? [];
  if (!inner) return { tab };
  const deeper: typeof way = [...way, [link.name, tab!]];
  const memory = memoryOf(inner, stack, deeper);

  function open(wanted: Link, config: ScreenConfig, initial: EntrySpec[]): EntrySpec[] {
    try {
      const own = wanted === inner ? memory : memoryOf(wanted, stack, deeper);
      return stack({ ...checkLink(wanted, config), memory: own }, wanted, config, initial);
    } catch (error) {
      // By now the screens around it are showing, so only a route of the same stack will do.
      const next = deeper.reduce<Link | undefined>(
        (outer, [name, id]) =>
          outer?.name === name && outer.inner?.[0] === id ? outer.inner[1] : undefined,
        wanted.otherwise?.(),
      );
      if (!next) throw error;
      return open(next, config, initial);
    }
  }
  const resolve: EntrySpec['resolve'] = (config, initial) =>
    explained(inner.name, () => open(inner, config, initial));
  return {
    tab,
    nested: new Map([[tab!, [{ name: inner.name, params: inner.params, memory, resolve }]]]),
  };
}
