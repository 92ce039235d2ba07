'use client';

import { useState } from 'react';
import { Select } from '@/components/ui/field';

export interface PlanOption {
  label: string;
  price: string;
  /** When the plan would start, and what would be charged. */
  effect: string;
  /** The amounts go back with the choice, so that the server charges none that was not shown. */
  fields: { sku: string; total: string; firstCharge: string };
}

export function PlanPicker({ legend, options }: { legend: string; options: PlanOption[] }) {
  const [sku, setSku] = useState<string>();
  const chosen = options.find(({ fields }) => fields.sku === sku) ?? options[0];
  if (!chosen) return null;

  return (
    <>
      <Select
        label={legend}
        value={chosen.fields.sku}
        onChange={(event) => setSku(event.target.value)}
      >
        {options.map(({ label, fields }) => (
          <option key={fields.sku} value={fields.sku}>
            {label}
          </option>
        ))}
      </Select>
      <div role="status" className="space-y-1.5 rounded-control bg-sunken p-4">
        <p className="text-base font-semibold">{chosen.price}</p>
        <p>{chosen.effect}</p>
      </div>
      {Object.entries(chosen.fields).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
    </>
  );
}
