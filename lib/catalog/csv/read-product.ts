import type { Category, ProductDraft } from '@/db/product-drafts';
import { inLanguage } from '@/lib/localized';
import { languages } from '@/lib/regions';
import { settings } from '@/lib/settings';
import { flawsOf, isBlank, lacksDownload, taxClassFlaws } from '../editing/product-rules';
import { readKind, readTags, readYesNo, toSlug } from '../editing/typed-values';
import { columnFor } from './columns';
import { fitTexts } from './fit-texts';
import type { Known } from './known';
import type { ProductSheet } from './product-sheet';
import { readImages } from './read-images';
import { fillOptions, readOptions, withoutDefaultOption } from './read-options';
import { readTaxClass } from './read-tax-class';
import { addVariants } from './read-variants';
import { cellOf, type ProductRows, type Row } from './rows';

/** Lays a product's rows over what is saved of it. A blank cell leaves a value as it is. */
export function readProduct(
  sheet: ProductSheet,
  given: ProductRows,
  saved: ProductDraft,
  known: Known,
): ProductDraft {
  const [first] = given;
  const rows = withoutDefaultOption(
    sheet.isForeign ? given.map((row) => fitTexts(sheet, row, saved)) : given,
  );
  const { images, imageRows } = readImages(sheet, rows, saved.images, known);
  const tags = readTags(sheet.cell(rows, 'tags'));
  const product: ProductDraft = {
    ...saved,
    ...readKindAndShipping(sheet, given, saved),
    title: sheet.text(rows, 'title', saved.title),
    description: sheet.text(rows, 'description', saved.description),
    category: readCategory(sheet, rows, known) ?? saved.category,
    vendor: sheet.cell(rows, 'vendor') || saved.vendor,
    tags: tags.length > 0 ? tags : saved.tags,
    options: readOptions(sheet, rows, 'name', saved.options),
    images,
    downloadId: readDownload(sheet, given, known) ?? saved.downloadId,
    taxClass: readTaxClass(sheet, given, saved.taxClass),
    published: readPublished(sheet, rows) ?? saved.published,
    featured: sheet.value(rows, 'featured', readYesNo) ?? saved.featured,
  };
  if (lacksDownload(product)) {
    sheet.note(first, 'Digital, so kept as a draft until its file is uploaded');
    product.published = false;
  }
  if (product.kind !== 'subscription') {
    product.variants = saved.variants.map((each) => ({ ...each, interval: null, trialDays: 0 }));
  }
  const variantRows = addVariants(sheet, rows, product, known);
  if (sheet.isForeign) fillOptions(sheet, first, product);

  const flaws = [...flawsOf(product), ...taxClassFlaws(product, saved)];
  for (const { field, index = -1, currency, message } of flaws) {
    const row = field.startsWith('image') ? imageRows[index] : variantRows.get(index);
    sheet.report(row ?? first, currency ? columnFor(field, currency) : field, message);
  }
  return product;
}

function readKindAndShipping(sheet: ProductSheet, rows: ProductRows, saved: ProductDraft) {
  const given = sheet.value(rows, 'kind', readKind);
  const ships = readShips(sheet, rows);
  const kind = given ?? saved.kind;
  if (kind === 'subscription') return { kind, ships: ships ?? saved.ships };
  if (ships === undefined || ships === (kind !== 'digital')) {
    return { kind, ships: kind !== 'digital' };
  }
  if (given) sheet.report(rows[0], 'ships', `This contradicts the kind, ${kind}.`);
  // Other shops have no kinds, and say only whether a product ships.
  return { kind: ships ? 'physical' : 'digital', ships } as const;
}

/** Other shops say it of each variant. A parcel that is taken for a download would never be sent. */
function readShips(sheet: ProductSheet, rows: ProductRows): boolean | undefined {
  if (!sheet.isForeign) return sheet.value(rows, 'ships', readYesNo);
  const answers = new Set(rows.flatMap((row) => sheet.value([row], 'ships', readYesNo) ?? []));
  if (answers.size > 1) sheet.note(rows[0], 'Only some variants need shipping, so all are shipped');
  return answers.size > 0 ? answers.has(true) : undefined;
}

/** A word that cannot be read publishes nothing. */
function readPublished(sheet: ProductSheet, rows: Row[]): boolean | undefined {
  const [published, isActive] = ['published', 'status'].map((column) =>
    sheet.cell(rows, column) ? (sheet.value(rows, column, readYesNo) ?? false) : undefined,
  );
  return isActive === false ? false : (published ?? isActive);
}

function readCategory(sheet: ProductSheet, rows: Row[], known: Known): Category | undefined {
  const name = sheet.text(rows, 'category');
  if (isBlank(name)) return undefined;
  const key = toSlug(inLanguage(name, settings().language));
  const row = rows.find((each) => cellOf(each, 'category'));
  if (!key && row && sheet.isForeign) {
    sheet.note(row, 'The category has no letter or digit, so it is left out');
    return undefined;
  }

  const category = known.categories.get(key) ?? { slug: toSlug(inLanguage(name, 'en')), name };
  // A file can add a translation, but the shop's own spelling of a name stands.
  for (const language of languages) {
    const given = name[language];
    if (given && toSlug(given) !== toSlug(inLanguage(category.name, language))) {
      category.name[language] ??= given;
    }
  }
  known.categories.set(key, category);
  return category;
}

function readDownload(sheet: ProductSheet, rows: ProductRows, known: Known): string | undefined {
  const id = sheet.cell(rows, 'download');
  if (known.downloads.has(id)) return id;
  if (id) sheet.note(rows[0], 'The download is not among this shop’s files, so it is left out');
  return undefined;
}
