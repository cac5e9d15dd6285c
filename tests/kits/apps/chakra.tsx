import { Dialog as D, Menu as M, Popover as P, Select as S } from '@chakra-ui/react';
import {
  ChakraProvider,
  createListCollection,
  createToaster,
  defaultSystem,
} from '@chakra-ui/react';
import { Portal, Toast, Toaster } from '@chakra-ui/react';
import { FRUITS, mountWith } from '../app';

const toaster = createToaster({ placement: 'bottom-end', duration: Infinity });
const fruits = createListCollection({ items: FRUITS });

const Provider = ({ children }) => (
  <ChakraProvider value={defaultSystem}>
    {children}
    <Portal>
      <Toaster toaster={toaster}>
        {({ title }) => (
          <Toast.Root width="sm">
            <Toast.Title>{title}</Toast.Title>
            <Toast.ActionTrigger>Undo</Toast.ActionTrigger>
          </Toast.Root>
        )}
      </Toaster>
    </Portal>
  </ChakraProvider>
);

const Select = ({ label }) => (
  <S.Root collection={fruits} defaultValue={['Apple']} width="160px">
    <S.Control>
      <S.Trigger aria-label={label} data-testid={label}>
        <S.ValueText />
      </S.Trigger>
    </S.Control>
    <Portal>
      <S.Positioner>
        <S.Content>
          {FRUITS.map((name) => (
            <S.Item key={name} item={name}>
              {name}
            </S.Item>
          ))}
        </S.Content>
      </S.Positioner>
    </Portal>
  </S.Root>
);

const Menu = ({ label, items }) => (
  <M.Root>
    <M.Trigger>{label}</M.Trigger>
    <Portal>
      <M.Positioner>
        <M.Content>
          {Object.entries(items).map(([name, act]) => (
            <M.Item key={name} value={name} onSelect={act}>
              {name}
            </M.Item>
          ))}
        </M.Content>
      </M.Positioner>
    </Portal>
  </M.Root>
);

const Popover = ({ label, children }) => (
  <P.Root>
    <P.Trigger>{label}</P.Trigger>
    <Portal>
      <P.Positioner>
        <P.Content>{children}</P.Content>
      </P.Positioner>
    </Portal>
  </P.Root>
);

const Dialog = ({ open, onClose, title, children }) => (
  <D.Root open={open} onOpenChange={(change) => change.open || onClose()}>
    <Portal>
      <D.Backdrop />
      <D.Positioner>
        <D.Content>
          <D.Title>{title}</D.Title>
          {children}
        </D.Content>
      </D.Positioner>
    </Portal>
  </D.Root>
);

const useToast = () => (onClick) =>
  toaster.create({ title: 'Saved', action: { label: 'Undo', onClick } });

mountWith({ Provider, Select, Menu, Popover, Dialog, useToast });
