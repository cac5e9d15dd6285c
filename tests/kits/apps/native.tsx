// The platform's own parts. Only its dialog is put to the test.
import { Fragment, useEffect, useRef } from 'react';
import { mountWith } from '../app';

function Dialog({ open, onClose, title, children }) {
  const ref = useRef(null);
  useEffect(() => (open ? ref.current.showModal() : ref.current.close()), [open]);

  function onCancel(event) {
    event.preventDefault();
    event.stopPropagation();
    onClose();
  }

  return (
    <dialog
      ref={ref}
      aria-label={title}
      onCancel={onCancel}
      onClose={({ target }) => open && target === ref.current && target.showModal()}
      onClick={({ target }) => target === ref.current && onClose()}
    >
      {children}
    </dialog>
  );
}

const Nothing = () => null;

mountWith({
  Provider: Fragment,
  Select: Nothing,
  Menu: Nothing,
  Popover: Nothing,
  Dialog,
  useToast: () => Nothing,
});
