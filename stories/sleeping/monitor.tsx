import { createContext, useContext, useEffect, useState, type ReactNode } from 'react';
import { useStack, type WrapperProps } from 'stackway';

const MountedContext = createContext((_id: string, _isMounted: boolean) => {});

/** The provider's `wrapper`. It is around every screen, so it mounts and unmounts with each. */
export function Watched({ entry, children }: WrapperProps) {
  const report = useContext(MountedContext);
  useEffect(() => {
    report(entry.id, true);
    return () => report(entry.id, false);
  }, [report, entry.id]);
  return children;
}

/** Shows which of the stack's entries are mounted. */
export function Monitor({ children }: { children: ReactNode }) {
  const [mounted, setMounted] = useState<Record<string, boolean>>({});
  const [report] = useState(
    () => (id: string, isMounted: boolean) => setMounted((all) => ({ ...all, [id]: isMounted })),
  );
  const { entries } = useStack();

  return (
    <>
      <MountedContext value={report}>{children}</MountedContext>
      <section className="sleeping-monitor" aria-label="Entries">
        <b dir="auto">
          {entries.filter(({ id }) => mounted[id]).length} of {entries.length} mounted
        </b>
        <ol>
          {entries.map(({ id, params }) => (
            <li key={id} data-mounted={!!mounted[id]}>
              {String(params.name)}
            </li>
          ))}
        </ol>
      </section>
    </>
  );
}
