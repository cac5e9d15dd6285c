import * as Ant from 'antd';
import { FRUITS, mountWith } from '../app';

const Select = ({ label }) => (
  <div data-testid={label} style={{ width: 'fit-content' }}>
    <Ant.Select
      aria-label={label}
      defaultValue="Apple"
      virtual={false}
      options={FRUITS.map((value) => ({ value }))}
    />
  </div>
);

const Menu = ({ label, items }) => (
  <Ant.Dropdown
    trigger={['click']}
    menu={{ items: Object.entries(items).map(([key, onClick]) => ({ key, label: key, onClick })) }}
  >
    <Ant.Button>{label}</Ant.Button>
  </Ant.Dropdown>
);

const Popover = ({ label, children }) => (
  <Ant.Popover trigger="click" content={children}>
    <Ant.Button>{label}</Ant.Button>
  </Ant.Popover>
);

const Dialog = ({ onClose, ...props }) => <Ant.Modal onCancel={onClose} footer={null} {...props} />;

function useToast() {
  const { notification } = Ant.App.useApp();
  return (onUndo) => {
    const actions = <button onClick={() => (onUndo(), notification.destroy())}>Undo</button>;
    notification.open({ title: 'Saved', duration: 0, actions });
  };
}

mountWith({ Provider: Ant.App, Select, Menu, Popover, Dialog, useToast });
