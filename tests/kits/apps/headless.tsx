import * as Headless from '@headlessui/react';
import { useState } from 'react';
import { toast, Toaster } from 'react-hot-toast';
import { FRUITS, mountWith } from '../app';
import '../unstyled.css';

// Headless UI has no toast, so this takes the one that is most often beside it.
const Provider = ({ children }) => (
  <>
    {children}
    <Toaster toastOptions={{ duration: Infinity }} />
  </>
);

function Select({ label }) {
  const [value, setValue] = useState('Apple');
  return (
    <Headless.Listbox value={value} onChange={setValue}>
      <Headless.ListboxButton aria-label={label} data-testid={label}>
        {value}
      </Headless.ListboxButton>
      <Headless.ListboxOptions anchor="bottom" className="popup">
        {FRUITS.map((name) => (
          <Headless.ListboxOption key={name} value={name}>
            {name}
          </Headless.ListboxOption>
        ))}
      </Headless.ListboxOptions>
    </Headless.Listbox>
  );
}

const Menu = ({ label, items }) => (
  <Headless.Menu>
    <Headless.MenuButton>{label}</Headless.MenuButton>
    <Headless.MenuItems anchor="bottom" transition className="popup">
      {Object.entries(items).map(([name, act]) => (
        <Headless.MenuItem key={name} as="div" onClick={act}>
          {name}
        </Headless.MenuItem>
      ))}
    </Headless.MenuItems>
  </Headless.Menu>
);

// With no `anchor`, the panel is drawn in place.
const Popover = ({ label, children }) => (
  <Headless.Popover>
    <Headless.PopoverButton>{label}</Headless.PopoverButton>
    <Headless.PopoverPanel className="popup" style={{ position: 'absolute' }}>
      {children}
    </Headless.PopoverPanel>
  </Headless.Popover>
);

const Dialog = ({ open, onClose, title, children }) => (
  <Headless.Dialog open={open} onClose={onClose} style={{ position: 'relative', zIndex: 50 }}>
    <Headless.DialogBackdrop transition className="overlay" />
    <Headless.DialogPanel transition className="modal">
      <Headless.DialogTitle>{title}</Headless.DialogTitle>
      {children}
    </Headless.DialogPanel>
  </Headless.Dialog>
);

const useToast = () => (onUndo) =>
  toast(({ id }) => <button onClick={() => (onUndo(), toast.remove(id))}>Undo</button>);

mountWith({ Provider, Select, Menu, Popover, Dialog, useToast });
