import { useId, type ComponentProps, type ReactNode } from 'react';

const control =
  'block min-h-11 w-full rounded-control border border-edge bg-surface px-3.5 py-2 text-base text-ink placeholder:text-muted disabled:opacity-60 aria-invalid:border-bad sm:text-sm';

interface Labelled {
  label: ReactNode;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: ReactNode;
  /** Goes on the field as a whole, not on its control. */
  className?: string;
}

interface Wiring {
  id: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

/** A label, a hint and an error, tied to whichever control is given the wiring. */
function Field({
  label,
  hideLabel,
  hint,
  error,
  className,
  children,
}: Labelled & { children: (wiring: Wiring) => ReactNode }) {
  const id = useId();
  const notes = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(' ');
  return (
    <div className={className}>
      <label htmlFor={id} className={hideLabel ? 'sr-only' : 'mb-1.5 block text-sm font-medium'}>
        {label}
      </label>
      {children({
        id,
        'aria-describedby': notes || undefined,
        'aria-invalid': error ? true : undefined,
      })}
      {hint && (
        <p id={`${id}-hint`} className="mt-1.5 text-sm text-muted">
          {hint}
        </p>
      )}
      {error && (
        <p id={`${id}-error`} role="alert" className="mt-1.5 text-sm font-medium text-bad">
          {error}
        </p>
      )}
    </div>
  );
}

type Props<Tag extends 'input' | 'select' | 'textarea'> = Labelled &
  Omit<ComponentProps<Tag>, 'id'>;

export function Input({ label, hideLabel, hint, error, className, ...props }: Props<'input'>) {
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>
      {(wiring) => <input className={control} {...wiring} {...props} />}
    </Field>
  );
}

export function Select({ label, hideLabel, hint, error, className, ...props }: Props<'select'>) {
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>
      {(wiring) => <select className={control} {...wiring} {...props} />}
    </Field>
  );
}

export function Textarea({
  label,
  hideLabel,
  hint,
  error,
  className,
  ...props
}: Props<'textarea'>) {
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>
      {(wiring) => <textarea rows={4} className={control} {...wiring} {...props} />}
    </Field>
  );
}

/** A checkbox, or with `type="radio"` a radio button, beside its label. */
export function Checkbox({
  label,
  hint,
  className = '',
  ...props
}: Pick<Labelled, 'label' | 'hint'> & ComponentProps<'input'>) {
  return (
    <label className={`flex cursor-pointer items-start gap-3 py-1 text-sm ${className}`}>
      <input type="checkbox" className="size-5 shrink-0 accent-accent" {...props} />
      <span className="min-w-0 flex-1">
        {label}
        {hint && <span className="block text-muted">{hint}</span>}
      </span>
    </label>
  );
}
