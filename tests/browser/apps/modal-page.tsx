import * as Toast from '@radix-ui/react-toast';
import { createContext, useState } from 'react';
import { createPortal } from 'react-dom';

export const Notify = createContext(() => {});

const CSS = `
  body { font-family: system-ui, sans-serif }
  button { min-width: 24px; min-height: 24px }
  .bar { position: fixed; z-index: 1000; inset: auto 0 0; padding: 8px; background: gold }
  .banner { position: fixed; z-index: 99999; inset: 380px 0 auto; background: pink }
  .listbox { z-index: 50; max-height: 120px; background: white }
  .toasts { position: fixed; z-index: 50; top: 0; right: 0; margin: 0; background: white }
`;

/** A dashboard around the dialog: it scrolls, has raised parts, and shows toasts. */
export function Dashboard({ toasts, children }) {
  const [isOpen, setOpen] = useState(false);
  const viewport = <Toast.Viewport className="toasts" />;
  return (
    <Toast.Provider duration={Infinity}>
      <main style={{ height: 3000, paddingTop: 300 }}>
        <Notify.Provider value={() => setOpen(true)}>{children}</Notify.Provider>
      </main>
      <footer className="bar">
        <button>Bar</button>
        {toasts && <span role="status">Synced</span>}
      </footer>
      {createPortal(<aside className="banner">Banner</aside>, document.body)}
      <Toast.Root open={isOpen} onOpenChange={setOpen}>
        <Toast.Title>Saved</Toast.Title>
        <Toast.Close>Undo</Toast.Close>
      </Toast.Root>
      {toasts === 'portal' ? createPortal(viewport, document.body) : toasts && viewport}
    </Toast.Provider>
  );
}

export const PageStyle = () => <style>{CSS}</style>;
