import { Dialog as D, DropdownMenu as M, Popover as P, Select as S } from 'radix-ui';
import { toast, Toaster } from 'sonner';
import { FRUITS, mountWith } from '../app';
import '../unstyled.css';

const Provider = ({ children }) => (
  <>
    {children}
    <Toaster duration={Infinity} />
  </>
);

const Select = ({ label }) => (
  <S.Root defaultValue="Apple">
    <S.Trigger aria-label={label} data-testid={label}>
      <S.Value />
    </S.Trigger>
    <S.Portal>
      <S.Content className="popup">
        <S.Viewport>
          {FRUITS.map((name) => (
            <S.Item key={name} value={name}>
              <S.ItemText>{name}</S.ItemText>
            </S.Item>
          ))}
        </S.Viewport>
      </S.Content>
    </S.Portal>
  </S.Root>
);

const Menu = ({ label, items }) => (
  <M.Root>
    <M.Trigger>{label}</M.Trigger>
    <M.Portal>
      <M.Content className="popup">
        {Object.entries(items).map(([name, act]) => (
          <M.Item key={name} onSelect={act}>
            {name}
          </M.Item>
        ))}
      </M.Content>
    </M.Portal>
  </M.Root>
);

const Popover = ({ label, children }) => (
  <P.Root>
    <P.Trigger>{label}</P.Trigger>
    <P.Portal>
      <P.Content className="popup">{children}</P.Content>
    </P.Portal>
  </P.Root>
);

const Dialog = ({ open, onClose, title, children }) => (
  <D.Root open={open} onOpenChange={onClose}>
    <D.Portal>
      <D.Overlay className="overlay" />
      <D.Content className="modal" aria-describedby={undefined}>
        <D.Title>{title}</D.Title>
        {children}
      </D.Content>
    </D.Portal>
  </D.Root>
);

const useToast = () => (onClick) => toast('Saved', { action: { label: 'Undo', onClick } });

mountWith({ Provider, Select, Menu, Popover, Dialog, useToast });
