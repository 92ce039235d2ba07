import type { ComponentProps } from 'react';
import { buttonClass } from '@/components/ui/button';

interface Props extends Pick<ComponentProps<'input'>, 'accept' | 'multiple'> {
  label: string;
  onChoose: (files: [File, ...File[]]) => unknown;
}

/** A file input drawn as a button. It forgets its choice, so the same file can be chosen again. */
export function FileButton({ label, onChoose, ...props }: Props) {
  const className =
    'relative cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2';
  return (
    <label className={buttonClass({ variant: 'secondary', size: 'sm', className })}>
      {label}
      <input
        type="file"
        className="sr-only"
        onChange={({ target }) => {
          const [first, ...others] = target.files ?? [];
          target.value = '';
          if (first) onChoose([first, ...others]);
        }}
        {...props}
      />
    </label>
  );
}
