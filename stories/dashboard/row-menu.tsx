import * as Menu from '@radix-ui/react-dropdown-menu';
import type { ReactNode } from 'react';
import { IconButton, useDirection } from '../support';

/** Radix's menu, as any app would wrap it. It knows nothing of dialogs. */
export function RowMenu({ label, children }: { label: string; children: ReactNode }) {
  return (
    // A modal menu puts `aria-hidden` on a page that can still take focus, which axe reports.
    <Menu.Root modal={false} dir={useDirection()}>
      <Menu.Trigger asChild>
        <IconButton icon="more" label={label} />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="popup themed invoices-menu" align="end">
          {children}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}

export const MenuItem = (props: Menu.DropdownMenuItemProps) => (
  <Menu.Item className="popup-item" {...props} />
);
