import type { ComponentProps } from 'react';
import { Link, type LinkProps } from './link';

const variants = {
  primary: 'bg-ink text-canvas hover:bg-accent hover:text-on-accent',
  accent: 'bg-accent text-on-accent hover:bg-ink hover:text-canvas',
  secondary: 'border-edge text-ink hover:border-ink hover:bg-sunken',
  quiet: 'text-ink hover:bg-sunken',
  danger: 'border-bad text-bad hover:bg-bad-soft',
};

const sizes = {
  sm: 'min-h-9 px-4 text-sm',
  md: 'min-h-11 px-6 text-sm',
  lg: 'min-h-13 px-8 text-base',
};

interface Look {
  variant?: keyof typeof variants;
  size?: keyof typeof sizes;
  className?: string;
}

/** The classes of a button, for an element that is neither `Button` nor `LinkButton`. */
export function buttonClass({ variant = 'primary', size = 'md', className = '' }: Look = {}) {
  const border = variants[variant].includes('border-') ? 'border' : 'border border-transparent';
  return `inline-flex items-center justify-center gap-2 rounded-full py-1.5 text-center font-medium transition-colors disabled:pointer-events-none disabled:opacity-50 aria-disabled:opacity-50 ${border} ${variants[variant]} ${sizes[size]} ${className}`;
}

export function Button({ variant, size, className, ...props }: Look & ComponentProps<'button'>) {
  return <button className={buttonClass({ variant, size, className })} {...props} />;
}

export function LinkButton({ variant, size, className, ...props }: Look & LinkProps) {
  return <Link className={buttonClass({ variant, size, className })} {...props} />;
}
