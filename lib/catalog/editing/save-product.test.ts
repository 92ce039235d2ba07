import { expect, test } from 'vitest';
import { allCategories, findDraft, searchDrafts } from '@/db/product-drafts';
import { takeStock } from '@/db/stock';
import { useDatabase } from '@/test/database';
import { toForm } from './product-form';
import { blankProduct, blankVariant } from './product-rules';
import { saveProductForm } from './save-product';

useDatabase({ seed: true });

const open = async (slug) => toForm(await findDraft(`demo-${slug}`));

function newForm(title, sku, more = {}) {
  return toForm({
    ...blankProduct(),
    title: { en: title },
    variants: [{ ...blankVariant(), sku }],
    ...more,
  });
}

test('a form saved untouched changes nothing', async () => {
  const before = await findDraft('demo-brew-club');
  await saveProductForm(toForm(before));
  expect(await findDraft(before.id)).toEqual({ ...before, revision: before.revision + 1 });
});

test('a tax class is saved, unless the shop has none of that name', async () => {
  const form = await open('house-blend');
  expect(form.taxClass).toBe('reduced');
  expect(await saveProductForm({ ...form, taxClass: 'luxury' })).toMatchObject({
    flaws: [{ field: 'tax_class' }],
  });
  await saveProductForm({ ...form, taxClass: 'none' });
  expect((await findDraft(form.id)).taxClass).toBe('none');
});

test('an edit does not undo what orders took while the form was open', async () => {
  const form = await open('breakfast-bowl');
  await takeStock([
    { sku: 'BOWL-SAGE', quantity: 2 },
    { sku: 'BOWL-OAT', quantity: 5 },
  ]);
  form.variants[1].stock = '350';
  const saved = await saveProductForm(form);
  expect(saved.form.variants.map(({ stock }) => stock)).toEqual(['298', '345', '0']);
});

test('stock stops at zero', async () => {
  const form = await open('bud-vase');
  await takeStock([{ sku: 'VASE-BUD', quantity: 2 }]);
  form.variants[0].stock = '0';
  expect((await saveProductForm(form)).form.variants[0].stock).toBe('0');
});

test('a variant goes from counted to sold past zero, to not counted and back', async () => {
  async function save(changes) {
    const form = await open('hand-grinder');
    const saving = await saveProductForm({
      ...form,
      variants: [{ ...form.variants[0], ...changes }],
    });
    return saving.ok ? (await findDraft(form.id)).variants[0] : saving.flaws;
  }
  expect(await save({ inventory: 'backorder', stock: '-3' })).toMatchObject({ stock: -3 });
  expect(await save({ inventory: 'counted' })).toMatchObject([{ field: 'stock' }]);
  expect(await save({ inventory: 'uncounted' })).toMatchObject({ stock: null, backorder: false });
  expect(await save({ inventory: 'counted', stock: '8' })).toMatchObject({ stock: 8 });
});

test('a form sent twice is saved once', async () => {
  const form = await open('everyday-mug');
  form.variants[0].stock = '910';
  await saveProductForm(form);
  expect(await saveProductForm(form)).toMatchObject({ flaws: [{ field: 'revision' }] });
  expect((await open('everyday-mug')).variants[0].stock).toBe('910');
});

test('a variant that is left out is removed', async () => {
  const form = await open('linen-apron');
  const saved = await saveProductForm({ ...form, variants: form.variants.slice(1) });
  expect(saved.form.variants).toMatchObject([{ sku: 'APRON-LXL', stock: '200' }]);
});

test('a new draft takes its handle from its title, and can be found', async () => {
  const category = { slug: '', name: { en: 'ceramics' } };
  await saveProductForm(newForm('Café Crème', 'CREME', { published: false, category }));
  expect(await searchDrafts('CAFE creme', 0, 5)).toMatchObject([{ slug: 'cafe-creme' }]);
  expect((await allCategories())[0].name).toMatchObject({ en: 'Ceramics', de: 'Keramik' });
});

test('another product’s handle and SKU are refused', async () => {
  const { flaws } = await saveProductForm(newForm('Bud Vase', 'KETTLE'));
  expect(flaws).toMatchObject([{ field: 'handle' }, { field: 'sku', index: 0 }]);
});

test('each flaw is tied to its field', async () => {
  const form = newForm('', 'ZINE', { kind: 'digital' });
  form.variants[0].prices.EUR.amount = '1.250';
  expect((await saveProductForm(form)).flaws).toMatchObject([
    { field: 'price', currency: 'EUR', index: 0 },
    { field: 'title' },
    { field: 'download' },
  ]);
});
