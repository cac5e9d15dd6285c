import * as Mantine from '@mantine/core';
import '@mantine/core/styles.css';
import { Notifications, notifications } from '@mantine/notifications';
import '@mantine/notifications/styles.css';
import { FRUITS, mountWith } from '../app';

const Provider = ({ children }) => (
  <Mantine.MantineProvider>
    <Notifications />
    {children}
  </Mantine.MantineProvider>
);

const Select = ({ label }) => (
  <div data-testid={label}>
    <Mantine.Select aria-label={label} data={FRUITS} defaultValue="Apple" />
  </div>
);

const Menu = ({ label, items }) => (
  <Mantine.Menu>
    <Mantine.Menu.Target>
      <Mantine.Button>{label}</Mantine.Button>
    </Mantine.Menu.Target>
    <Mantine.Menu.Dropdown>
      {Object.entries(items).map(([name, act]) => (
        <Mantine.Menu.Item key={name} onClick={act}>
          {name}
        </Mantine.Menu.Item>
      ))}
    </Mantine.Menu.Dropdown>
  </Mantine.Menu>
);

const Popover = ({ label, children }) => (
  <Mantine.Popover>
    <Mantine.Popover.Target>
      <Mantine.Button>{label}</Mantine.Button>
    </Mantine.Popover.Target>
    <Mantine.Popover.Dropdown>{children}</Mantine.Popover.Dropdown>
  </Mantine.Popover>
);

const Dialog = ({ open, ...props }) => <Mantine.Modal opened={open} {...props} />;

function toast(onUndo) {
  const undo = () => (onUndo(), notifications.hide(id));
  const id = notifications.show({
    title: 'Saved',
    message: <button onClick={undo}>Undo</button>,
    autoClose: false,
  });
}

mountWith({ Provider, Select, Menu, Popover, Dialog, useToast: () => toast });
