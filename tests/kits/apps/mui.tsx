import * as Mui from '@mui/material';
import { createContext, useContext, useState } from 'react';
import { FRUITS, mountWith } from '../app';

const Toast = createContext(null);

function Provider({ children }) {
  const [toast, setToast] = useState(null);
  const undo = () => (toast.onUndo(), setToast(null));
  return (
    <Toast.Provider value={(onUndo) => setToast({ onUndo })}>
      {children}
      <Mui.Snackbar
        open={!!toast}
        message="Saved"
        action={<Mui.Button onClick={undo}>Undo</Mui.Button>}
      />
    </Toast.Provider>
  );
}

const Select = ({ label }) => (
  <Mui.Select defaultValue="Apple" data-testid={label} inputProps={{ 'aria-label': label }}>
    {FRUITS.map((name) => (
      <Mui.MenuItem key={name} value={name}>
        {name}
      </Mui.MenuItem>
    ))}
  </Mui.Select>
);

function useAnchor(label) {
  const [anchorEl, setAnchor] = useState(null);
  const trigger = (
    <Mui.Button onClick={({ currentTarget }) => setAnchor(currentTarget)}>{label}</Mui.Button>
  );
  return [trigger, { anchorEl, open: !!anchorEl, onClose: () => setAnchor(null) }];
}

function Menu({ label, items }) {
  const [trigger, popup] = useAnchor(label);
  return (
    <>
      {trigger}
      <Mui.Menu {...popup}>
        {Object.entries(items).map(([name, act]) => (
          <Mui.MenuItem key={name} onClick={() => (popup.onClose(), act())}>
            {name}
          </Mui.MenuItem>
        ))}
      </Mui.Menu>
    </>
  );
}

function Popover({ label, children }) {
  const [trigger, popup] = useAnchor(label);
  return (
    <>
      {trigger}
      <Mui.Popover {...popup}>{children}</Mui.Popover>
    </>
  );
}

const Dialog = ({ open, onClose, title, children }) => (
  <Mui.Dialog open={open} onClose={onClose}>
    <Mui.DialogTitle>{title}</Mui.DialogTitle>
    {children}
  </Mui.Dialog>
);

mountWith({ Provider, Select, Menu, Popover, Dialog, useToast: () => useContext(Toast) });
