// Radix's select and toast, as any app would wrap them. Neither knows of the dialog.
import * as RadixSelect from '@radix-ui/react-select';
import * as Toast from '@radix-ui/react-toast';
import { createContext, useContext, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Icon, useFrame } from '../support';

interface SelectProps {
  label: string;
  value: string;
  options: string[];
  onChange(value: string): void;
}

export function Select({ label, value, options, onChange }: SelectProps) {
  const dir = useFrame()?.matches(':dir(rtl)') ? 'rtl' : 'ltr';
  return (
    <RadixSelect.Root value={value} onValueChange={onChange} dir={dir}>
      <RadixSelect.Trigger className="select" aria-label={label}>
        <RadixSelect.Value />
        <Icon name="down" size={16} />
      </RadixSelect.Trigger>
      <RadixSelect.Portal>
        <RadixSelect.Content
          className="popup themed"
          position="popper"
          sideOffset={4}
          aria-label={label}
        >
          <RadixSelect.Viewport>
            {options.map((option) => (
              <RadixSelect.Item key={option} value={option} className="select-option">
                <RadixSelect.ItemText>{option}</RadixSelect.ItemText>
                {option === value && <Icon name="check" size={20} />}
              </RadixSelect.Item>
            ))}
          </RadixSelect.Viewport>
        </RadixSelect.Content>
      </RadixSelect.Portal>
    </RadixSelect.Root>
  );
}

const ToastContext = createContext((_text: string) => {});

export const useToast = () => useContext(ToastContext);

export function Toaster({ children }: { children: ReactNode }) {
  const [text, setText] = useState('');
  return (
    <Toast.Provider>
      <ToastContext value={setText}>{children}</ToastContext>
      {text && (
        <Toast.Root key={text} className="popup toast" onOpenChange={() => setText('')}>
          <Icon name="check" />
          <Toast.Title>{text}</Toast.Title>
        </Toast.Root>
      )}
      {createPortal(<Toast.Viewport className="toasts themed" />, document.body)}
    </Toast.Provider>
  );
}
