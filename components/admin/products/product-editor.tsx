'use client';

import { unstable_rethrow } from 'next/navigation';
import { useState, useTransition, type SubmitEvent } from 'react';
import { Button } from '@/components/ui/button';
import { Select } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import type { ProductForm } from '@/lib/catalog/editing/product-form';
import type { Flaw } from '@/lib/catalog/editing/product-rules';
import type { Saving } from '@/lib/catalog/editing/save-product';
import { currencies, languages } from '@/lib/regions';
import { DetailsCard } from './details-card';
import { DownloadCard } from './download-card';
import type { Editing, Shop } from './editing';
import { GalleryCard } from './gallery-card';
import { SellingCard } from './selling-card';
import { VariantsCard } from './variants-card';

const languageNames = { en: 'English', de: 'German', ja: 'Japanese' };
const noAnswer = { field: 'form', message: 'The shop did not answer. Try saving again.' };

interface Props {
  initial: ProductForm;
  shop: Shop;
  save: (form: ProductForm) => Promise<Saving>;
}

export function ProductEditor({ initial, shop, save }: Props) {
  const [form, setForm] = useState(initial);
  const [savedForm, setSavedForm] = useState<ProductForm>();
  const [flaws, setFlaws] = useState<Flaw[]>([]);
  const [language, setLanguage] = useState(shop.language);
  const [currency, setCurrency] = useState(shop.currency);
  const [isSaving, startSaving] = useTransition();

  const change: Editing['change'] = (changes) =>
    setForm((now) => ({ ...now, ...(typeof changes === 'function' ? changes(now) : changes) }));
  const editing = { form, change, flaws, language, currency };
  const hasDownload = form.kind === 'digital' || (form.kind === 'subscription' && !form.ships);

  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (isSaving) return;
    setFlaws([]);
    startSaving(async () => {
      const saving = await save(form).catch((error: unknown): Saving => {
        unstable_rethrow(error);
        return { ok: false, flaws: [noAnswer] };
      });
      if (!saving.ok) return setFlaws(saving.flaws);
      setForm(saving.form);
      setSavedForm(saving.form);
    });
  }

  return (
    <form onSubmit={submit} className="space-y-6 **:scroll-mb-24">
      {flaws.length > 0 && <FlawList flaws={flaws} />}
      <div className="grid max-w-md grid-cols-2 gap-4">
        <Select
          label="Texts in"
          value={language}
          onChange={({ target }) => setLanguage(languages[target.selectedIndex] ?? language)}
        >
          {languages.map((code) => (
            <option key={code} value={code}>
              {languageNames[code]}
            </option>
          ))}
        </Select>
        <Select
          label="Prices in"
          value={currency}
          onChange={({ target }) => setCurrency(currencies[target.selectedIndex] ?? currency)}
        >
          {currencies.map((code) => (
            <option key={code}>{code}</option>
          ))}
        </Select>
      </div>
      <div className="grid gap-6 xl:grid-cols-[1fr_20rem]">
        <DetailsCard editing={editing} />
        <SellingCard editing={editing} shop={shop} />
      </div>
      {hasDownload && <DownloadCard editing={editing} names={shop.downloads} />}
      <GalleryCard editing={editing} />
      <VariantsCard editing={editing} />
      <div className="sticky bottom-0 flex flex-wrap items-center gap-4 border-t bg-canvas py-3">
        <Button aria-disabled={isSaving}>Save product</Button>
        <p role="status" className="text-sm font-medium text-good">
          {form === savedForm && 'Saved. The shop shows it now.'}
        </p>
      </div>
    </form>
  );
}

function focus(element: HTMLElement | null): void {
  element?.focus();
}

function FlawList({ flaws }: { flaws: Flaw[] }) {
  return (
    <Notice tone="bad" title="The product was not saved" tabIndex={-1} ref={focus}>
      <ul className="list-disc pl-4">
        {[...new Set(flaws.map(({ message }) => message))].map((message) => (
          <li key={message}>{message}</li>
        ))}
      </ul>
    </Notice>
  );
}
