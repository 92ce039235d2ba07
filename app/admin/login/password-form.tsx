'use client';

import { useActionState } from 'react';
import { Input } from '@/components/ui/field';
import { SubmitButton } from '@/components/ui/submit-button';
import { logIn } from './actions';

export function PasswordForm({ hint }: { hint?: string }) {
  const [refusal, submit] = useActionState(logIn, null);
  return (
    <form action={submit} className="space-y-5">
      <Input
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        required
        hint={hint}
        error={refusal}
      />
      <SubmitButton className="w-full">Log in</SubmitButton>
    </form>
  );
}
