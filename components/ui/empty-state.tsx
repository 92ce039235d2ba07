import type { ReactNode } from 'react';
import { Icon, type IconName } from './icon';

interface Props {
  title: ReactNode;
  icon?: IconName;
  /** The way on: usually a `LinkButton`. */
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ title, icon = 'bag', action, children }: Props) {
  return (
    <div className="flex flex-col items-center px-6 py-16 text-center">
      <span className="grid h-20 w-16 place-items-center arch bg-sunken pt-2 text-accent">
        <Icon name={icon} className="size-7" />
      </span>
      <h2 className="mt-6 font-display text-2xl">{title}</h2>
      {children && <p className="mt-2 max-w-sm text-pretty text-muted">{children}</p>}
      {action && <div className="mt-7">{action}</div>}
    </div>
  );
}
