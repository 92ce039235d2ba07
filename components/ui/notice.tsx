import type { ComponentProps, ReactNode } from 'react';
import { tones, type Tone } from './badge';
import { Icon } from './icon';

const icons = { neutral: 'info', good: 'check', warn: 'alert', bad: 'alert' } as const;

type Props = { tone?: Tone; title?: ReactNode } & Omit<ComponentProps<'div'>, 'title'>;

/** A message in the page. Screen readers announce a bad one at once, and the others politely. */
export function Notice({ tone = 'neutral', title, className = '', children, ...props }: Props) {
  return (
    <div
      role={tone === 'bad' ? 'alert' : 'status'}
      className={`flex gap-3 rounded-control px-4 py-3 text-sm ${tones[tone]} ${className}`}
      {...props}
    >
      <Icon name={icons[tone]} />
      <div className="min-w-0 flex-1 space-y-1">
        {title && <p className="font-semibold">{title}</p>}
        {children}
      </div>
    </div>
  );
}
