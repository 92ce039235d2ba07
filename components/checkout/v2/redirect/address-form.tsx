'use client';

import { useTranslations } from 'next-intl';
import { useState, type FormEvent } from 'react';
import type { ApiError } from '@/components/shop-api';
import { Button } from '@/components/ui/button';
import { Input, Select } from '@/components/ui/field';
import type { Messages } from '@/lib/i18n';

export type TypedAddress = Record<string, string | null>;

export interface Country {
  code: string;
  name: string;
  /** Given where tax depends on the region, so that it is picked and not typed. */
  regions: string[];
}

type Field = keyof Messages['checkout']['addressForm']['fields'];

const STREET = ['addressLine1', 'addressLine2'] as const;

/** The order in which each country writes an address. */
const layouts: Partial<Record<string, Field[]>> = {
  US: ['name', ...STREET, 'city', 'stateOrRegion', 'postalCode', 'phoneNumber'],
  GB: ['name', ...STREET, 'city', 'county', 'postalCode', 'phoneNumber'],
  DE: ['name', ...STREET, 'postalCode', 'city', 'phoneNumber'],
  AT: ['name', ...STREET, 'postalCode', 'city', 'phoneNumber'],
  JP: ['name', 'postalCode', 'stateOrRegion', 'city', ...STREET, 'phoneNumber'],
};
const ELSEWHERE: Field[] = [
  'name',
  ...STREET,
  'postalCode',
  'city',
  'stateOrRegion',
  'phoneNumber',
];

const fields: Record<Field, { token: string; isOptional?: true; isWide?: true }> = {
  name: { token: 'name', isWide: true },
  addressLine1: { token: 'address-line1', isWide: true },
  addressLine2: { token: 'address-line2', isWide: true, isOptional: true },
  city: { token: 'address-level2' },
  county: { token: 'address-level1', isOptional: true },
  stateOrRegion: { token: 'address-level1' },
  postalCode: { token: 'postal-code' },
  phoneNumber: { token: 'tel', isOptional: true },
};

interface Props {
  countries: Country[];
  initial?: TypedAddress;
  /** The server's objection to the last address. */
  problem?: ApiError;
  onChange: (address: TypedAddress) => void;
  onSubmit: (address: TypedAddress) => void;
}

export function AddressForm({ countries, initial, problem, onChange, onSubmit }: Props) {
  const t = useTranslations('checkout');
  const [countryCode, setCountryCode] = useState(initial?.countryCode ?? countries[0]?.code ?? '');
  const regions = countries.find(({ code }) => code === countryCode)?.regions ?? [];
  const layout = layouts[countryCode] ?? ELSEWHERE;

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    onSubmit(typedIn(event.currentTarget));
  }

  function control(name: Field) {
    const { token, isOptional, isWide } = fields[name];
    const label = t(`addressForm.fields.${name}`);
    const props = {
      name,
      label: isOptional ? t('addressForm.optional', { label }) : label,
      required: !isOptional,
      autoComplete: `shipping ${token}`,
      defaultValue: initial?.[name] ?? '',
      error: problem?.field === name && problem.message,
      className: isWide && 'sm:col-span-2',
    };
    if (name !== 'stateOrRegion' || regions.length === 0) {
      return <Input key={name} type={name === 'phoneNumber' ? 'tel' : 'text'} {...props} />;
    }
    return (
      <Select key={countryCode} {...props}>
        <option value="">{t('summary.chooseRegion')}</option>
        {regions.map((region) => (
          <option key={region}>{region}</option>
        ))}
      </Select>
    );
  }

  return (
    <form
      method="post"
      onChange={({ currentTarget }) => onChange(typedIn(currentTarget))}
      onSubmit={submit}
      className="grid gap-4 sm:grid-cols-2"
    >
      <Select
        name="countryCode"
        label={t('addressForm.country')}
        autoComplete="shipping country"
        value={countryCode}
        onChange={({ target }) => setCountryCode(target.value)}
        className="sm:col-span-2"
      >
        {countries.map(({ code, name }) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </Select>
      {layout.map(control)}
      <Button className="mt-2 sm:col-span-2 sm:justify-self-start">{t('addressForm.use')}</Button>
    </form>
  );
}

function typedIn(form: HTMLFormElement): TypedAddress {
  const entries = [...new FormData(form)];
  return Object.fromEntries(
    entries.map(([name, text]) => [name, typeof text === 'string' ? text : '']),
  );
}
