import type { ReactNode } from 'react';
import { StackLink, type ErrorFallbackProps } from 'stackway';
import { Icon, type IconName } from './icon';

interface NoticeProps {
  icon: IconName;
  title: string;
  children: ReactNode;
  action?: ReactNode;
}

export function Notice({ icon, title, children, action }: NoticeProps) {
  return (
    <div className="grid justify-items-center gap-2 px-6 py-16 text-center">
      <Icon name={icon} className="mb-2 size-18 rounded-full bg-tint p-4 text-accent" />
      <h2 className="font-serif text-2xl font-semibold">{title}</h2>
      <p className="mb-4 text-muted">{children}</p>
      {action}
    </div>
  );
}

export function ToTheShop() {
  return (
    <StackLink to="catalog" action="navigate" className="button">
      Go to the shop
    </StackLink>
  );
}

export function Missing() {
  return (
    <Notice icon="search" title="We can’t find that" action={<ToTheShop />}>
      It may have sold out, or the link may be wrong.
    </Notice>
  );
}

export function Failed({ retry }: ErrorFallbackProps) {
  const action = (
    <button className="button" onClick={retry}>
      Try again
    </button>
  );
  return (
    <div role="alert">
      <Notice icon="alert" title="That didn’t load" action={action}>
        The shop is not answering. Your basket is safe.
      </Notice>
    </div>
  );
}
