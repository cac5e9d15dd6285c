import type { ComponentProps } from 'react';
import { Icon, type IconName } from './icon';

interface ButtonProps extends ComponentProps<'button'> {
  /** @default 'primary' */
  tone?: 'primary' | 'secondary' | 'danger';
}

export function Button({ tone = 'primary', ...props }: ButtonProps) {
  return <button type="button" className="button" data-tone={tone} {...props} />;
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: IconName;
  label: string;
}

export function IconButton({ icon, label, ...props }: IconButtonProps) {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...props}>
      <Icon name={icon} />
    </button>
  );
}
