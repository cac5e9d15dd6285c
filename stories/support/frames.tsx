import type { Decorator } from '@storybook/react-vite';
import { createContext, useContext, useState, type ReactNode } from 'react';

const FrameContext = createContext<HTMLElement | null>(null);

/** For `<StackModal container>`, so that a dialog stays in its story's frame. Apps need none. */
export const useFrame = () => useContext(FrameContext);

/** For Radix, which does not read the direction from the page. */
export const useDirection = () => (useFrame()?.matches(':dir(rtl)') ? 'rtl' : 'ltr');

function Frame({ kind, children }: { kind: 'phone' | 'window'; children: ReactNode }) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  return (
    <div className={`frame ${kind}`} ref={setElement}>
      {kind === 'phone' && <StatusBar />}
      <div className="frame-app">
        {element && <FrameContext value={element}>{children}</FrameContext>}
      </div>
    </div>
  );
}

function StatusBar() {
  return (
    <div className="status-bar" aria-hidden>
      9:41
      <svg width="50" height="12" fill="currentColor">
        <path d="M0 8h3v4H0zM5 6h3v6H5zM10 3h3v9h-3zM15 0h3v12h-3zM48 4h2v4h-2z" />
        <rect x="25" width="22" height="12" rx="3.5" />
      </svg>
    </div>
  );
}

/** Shows a story on a phone's screen, which has a height. */
export const inPhone: Decorator = (Story) => (
  <Frame kind="phone">
    <Story />
  </Frame>
);

/** Shows a story in a desktop window, which has a height. */
export const inWindow: Decorator = (Story) => (
  <Frame kind="window">
    <Story />
  </Frame>
);
