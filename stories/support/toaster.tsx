import * as Toast from '@radix-ui/react-toast';
import { createContext, useCallback, useContext, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button } from './button';
import { Icon } from './icon';

interface Message {
  id: number;
  text: string;
  undo?(): void;
}

const ToastContext = createContext((_text: string, _undo?: () => void) => {});

/** Gives `toast(text, undo?)`. */
export const useToast = () => useContext(ToastContext);

/** Radix's toast, as any app would wrap it. It knows nothing of dialogs. */
export function Toaster({ children }: { children: ReactNode }) {
  const [message, setMessage] = useState<Message>();
  const toast = useCallback((text: string, undo?: () => void) => {
    setMessage((last) => ({ id: (last?.id ?? 0) + 1, text, undo }));
  }, []);

  return (
    <Toast.Provider>
      <ToastContext value={toast}>{children}</ToastContext>
      {message && (
        <Toast.Root
          key={message.id}
          className="popup toast"
          duration={message.undo ? 10_000 : 5000}
          onOpenChange={() => setMessage(undefined)}
        >
          <Icon name="check" />
          <Toast.Title>{message.text}</Toast.Title>
          {message.undo && (
            <Toast.Action altText="Press F8 to reach Undo" onClick={message.undo} asChild>
              <Button tone="secondary">Undo</Button>
            </Toast.Action>
          )}
        </Toast.Root>
      )}
      {createPortal(<Toast.Viewport className="toasts themed" />, document.body)}
    </Toast.Provider>
  );
}
