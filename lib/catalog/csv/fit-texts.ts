import type { ProductDraft } from '@/db/product-drafts';
import { inLanguage } from '@/lib/localized';
import { settings } from '@/lib/settings';
import { limits } from '../editing/limits';
import { readTags } from '../editing/typed-values';
import { optionFields } from './columns';
import { htmlToText, textToHtml } from './html';
import type { ProductSheet } from './product-sheet';
import { cellOf, withCells, type Row } from './rows';

const CONTROL_CHARACTERS = /(?![\t\n])\p{Cc}|\p{Cs}/gu;
const names = ['title', 'category', 'vendor', ...optionFields];

/** Another shop's texts as this one can keep them: plain, and within its limits. */
export function fitTexts(sheet: ProductSheet, row: Row, saved: ProductDraft): Row {
  function fit(field: string, given: string, limit: number = limits.name): string {
    const heading = () => sheet.headingOf(field);
    const text = given.replace(CONTROL_CHARACTERS, '').trim();
    if (text !== given)
      sheet.note(row, `Invisible control characters are taken out of ${heading()}`);
    if (text.length <= limit) return text;
    sheet.note(row, `${heading()} is too long, so it is cut to ${limit} characters`);
    // The cut may have gone through an emoji.
    return `${text.slice(0, limit - 1).replace(CONTROL_CHARACTERS, '')}…`;
  }

  const tags = readTags(cellOf(row, 'tags')).map((tag) => fit('tags', tag));
  if (tags.length > limits.tags)
    sheet.note(row, `Tags after the first ${limits.tags} are left out`);
  const fitted = {
    ...Object.fromEntries(names.map((field) => [field, fit(field, cellOf(row, field))])),
    tags: tags.slice(0, limits.tags).join(', '),
    description: fit('description', descriptionIn(sheet, row, saved), limits.description),
    image_alt: fit('image_alt', cellOf(row, 'image_alt'), limits.description),
  };
  const given = Object.entries(fitted).filter(([field]) => cellOf(row, field));
  return withCells(row, Object.fromEntries(given));
}

function descriptionIn(sheet: ProductSheet, row: Row, saved: ProductDraft): string {
  const html = cellOf(row, 'description');
  // Our own export, whose spacing HTML would not give back exactly.
  const text = inLanguage(saved.description, settings().language);
  if (!html || html === textToHtml(text)) return html && text;

  if (/<(?:img|iframe|video)\b/i.test(html)) {
    sheet.note(row, 'Pictures and videos inside the description are left out');
  }
  return htmlToText(html);
}
