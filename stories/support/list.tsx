import { Children, type ComponentProps, type ElementType, type ReactNode } from 'react';
import { Icon } from './icon';

export function List({ children }: { children: ReactNode }) {
  return <ul className="list">{Children.map(children, (child) => child && <li>{child}</li>)}</ul>;
}

interface RowProps extends Omit<ComponentProps<'button'>, 'title'> {
  title: ReactNode;
  detail?: ReactNode;
  /** An icon or an avatar. */
  start?: ReactNode;
  /** @default a chevron, if the row can be pressed */
  end?: ReactNode;
  /** Given by `<StackLink asChild>`. */
  href?: string;
}

/** A link with `href`, a button with `onClick`, and plain text with neither. */
export function Row({ title, detail, start, end, children, ...props }: RowProps) {
  const Tag: ElementType = props.href ? 'a' : props.onClick ? 'button' : 'div';
  return (
    <Tag className="row" {...(props as object)}>
      {start}
      <span className="lines">
        <b>{title}</b>
        {detail && <small>{detail}</small>}
        {children}
      </span>
      {end ?? (Tag !== 'div' && <Icon name="next" size={18} />)}
    </Tag>
  );
}
