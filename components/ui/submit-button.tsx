'use client';

import type { ComponentProps } from 'react';
import { useFormStatus } from 'react-dom';
import { Button } from './button';

/** Ignores further presses while its form's action runs. It is not disabled, so it keeps the focus. */
export function SubmitButton(props: Omit<ComponentProps<typeof Button>, 'onClick'>) {
  const { pending } = useFormStatus();
  return (
    <Button
      type="submit"
      aria-disabled={pending}
      onClick={(event) => {
        if (pending) event.preventDefault();
      }}
      {...props}
    />
  );
}
