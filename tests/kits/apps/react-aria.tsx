import * as Aria from 'react-aria-components';
import { FRUITS, mountWith } from '../app';
import '../unstyled.css';

const queue = new Aria.UNSTABLE_ToastQueue();

const Provider = ({ children }) => (
  <>
    {children}
    <Aria.UNSTABLE_ToastRegion queue={queue} className="toasts">
      {({ toast }) => (
        <Aria.UNSTABLE_Toast toast={toast}>
          <Aria.UNSTABLE_ToastContent>
            <Aria.Text slot="title">Saved</Aria.Text>
          </Aria.UNSTABLE_ToastContent>
          <Aria.Button slot="close" aria-label="Undo" onPress={toast.content}>
            Undo
          </Aria.Button>
        </Aria.UNSTABLE_Toast>
      )}
    </Aria.UNSTABLE_ToastRegion>
  </>
);

const Select = ({ label }) => (
  <Aria.Select aria-label={label} defaultValue="Apple">
    <Aria.Button data-testid={label}>
      <Aria.SelectValue />
    </Aria.Button>
    <Aria.Popover className="popup">
      <Aria.ListBox>
        {FRUITS.map((name) => (
          <Aria.ListBoxItem key={name} id={name}>
            {name}
          </Aria.ListBoxItem>
        ))}
      </Aria.ListBox>
    </Aria.Popover>
  </Aria.Select>
);

const Menu = ({ label, items }) => (
  <Aria.MenuTrigger>
    <Aria.Button>{label}</Aria.Button>
    <Aria.Popover className="popup">
      <Aria.Menu>
        {Object.entries(items).map(([name, act]) => (
          <Aria.MenuItem key={name} onAction={act}>
            {name}
          </Aria.MenuItem>
        ))}
      </Aria.Menu>
    </Aria.Popover>
  </Aria.MenuTrigger>
);

const Popover = ({ label, children }) => (
  <Aria.DialogTrigger>
    <Aria.Button>{label}</Aria.Button>
    <Aria.Popover className="popup">
      <Aria.Dialog>{children}</Aria.Dialog>
    </Aria.Popover>
  </Aria.DialogTrigger>
);

const Dialog = ({ open, onClose, title, children }) => (
  <Aria.ModalOverlay isOpen={open} onOpenChange={onClose} isDismissable className="overlay">
    <Aria.Modal className="modal">
      <Aria.Dialog>
        <Aria.Heading slot="title">{title}</Aria.Heading>
        {children}
      </Aria.Dialog>
    </Aria.Modal>
  </Aria.ModalOverlay>
);

mountWith({
  Provider,
  Select,
  Menu,
  Popover,
  Dialog,
  useToast: () => (onUndo) => queue.add(onUndo),
});
