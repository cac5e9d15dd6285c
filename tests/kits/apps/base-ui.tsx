import { Dialog as D, Menu as M, Popover as P, Select as S, Toast as T } from '@base-ui/react';
import { FRUITS, mountWith } from '../app';
import '../unstyled.css';

const RAISED = { zIndex: 50 };

const Toasts = () =>
  T.useToastManager().toasts.map((toast) => (
    <T.Root key={toast.id} toast={toast}>
      <T.Title />
      <T.Action />
    </T.Root>
  ));

const Provider = ({ children }) => (
  <T.Provider timeout={0}>
    {children}
    <T.Portal>
      <T.Viewport className="toasts">
        <Toasts />
      </T.Viewport>
    </T.Portal>
  </T.Provider>
);

const Select = ({ label }) => (
  <S.Root defaultValue="Apple">
    <S.Trigger aria-label={label} data-testid={label}>
      <S.Value />
    </S.Trigger>
    <S.Portal>
      <S.Positioner style={RAISED}>
        <S.Popup className="popup">
          {FRUITS.map((name) => (
            <S.Item key={name} value={name}>
              <S.ItemText>{name}</S.ItemText>
            </S.Item>
          ))}
        </S.Popup>
      </S.Positioner>
    </S.Portal>
  </S.Root>
);

const Menu = ({ label, items }) => (
  <M.Root>
    <M.Trigger>{label}</M.Trigger>
    <M.Portal>
      <M.Positioner style={RAISED}>
        <M.Popup className="popup">
          {Object.entries(items).map(([name, act]) => (
            <M.Item key={name} onClick={act}>
              {name}
            </M.Item>
          ))}
        </M.Popup>
      </M.Positioner>
    </M.Portal>
  </M.Root>
);

const Popover = ({ label, children }) => (
  <P.Root>
    <P.Trigger>{label}</P.Trigger>
    <P.Portal>
      <P.Positioner style={RAISED}>
        <P.Popup className="popup">{children}</P.Popup>
      </P.Positioner>
    </P.Portal>
  </P.Root>
);

const Dialog = ({ open, onClose, title, children }) => (
  <D.Root open={open} onOpenChange={onClose}>
    <D.Portal>
      <D.Backdrop className="overlay" />
      <D.Popup className="modal">
        <D.Title>{title}</D.Title>
        {children}
      </D.Popup>
    </D.Portal>
  </D.Root>
);

function useToast() {
  const { add, close } = T.useToastManager();
  return (onUndo) => {
    const onClick = () => (onUndo(), close(id));
    const id = add({ title: 'Saved', actionProps: { children: 'Undo', onClick } });
  };
}

mountWith({ Provider, Select, Menu, Popover, Dialog, useToast });
