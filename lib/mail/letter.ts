import type { Language } from '@/lib/regions';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';
import { palette } from '@/tailwind.config';

/** What a mail says, all of it plain text. One layout turns it into both of a mail's forms. */
export interface Letter {
  subject: string;
  heading: string;
  paragraphs: string[];
  /** Rows of a label and a value, such as lines and totals. */
  table?: { label: string; value: string; strong?: boolean }[];
  /** Short blocks under a title, such as an address. */
  notes?: { title: string; lines: string[]; link?: { label: string; url: string } }[];
  action: { label: string; url: string };
  /** The shop's own, unless given. */
  language?: Language;
}

export function toText({ heading, paragraphs, table = [], notes = [], action }: Letter): string {
  return [
    heading,
    ...paragraphs,
    `${action.label}:\n${action.url}`,
    table.map(({ label, value }) => `${label}: ${value}`).join('\n'),
    ...notes.map(({ title, lines, link }) =>
      [title, ...lines, ...(link ? [`${link.label}:`, link.url] : [])].join('\n'),
    ),
    `${store.name}\n${store.email}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

const { canvas, surface, line, ink, muted } = palette.light;

// Mail programs drop style sheets, so each element carries its own style.
const styles = {
  page: `margin:0;padding:32px 16px;background:${canvas};color:${ink};font:16px/1.55 system-ui,sans-serif`,
  column: 'max-width:560px;margin:0 auto',
  name: 'margin:0 0 16px;font:22px Georgia,serif',
  card: `padding:28px;background:${surface};border:1px solid ${line};border-radius:14px`,
  heading: 'margin:0 0 12px;font:28px/1.25 Georgia,serif',
  button: `display:inline-block;margin:8px 0;padding:12px 24px;border-radius:24px;background:${ink};color:${canvas};text-decoration:none`,
  cell: `padding:8px 0;border-top:1px solid ${line};vertical-align:top`,
  small: `margin:16px 0 0;color:${muted};font-size:14px`,
};

export function toHtml(letter: Letter): string {
  const { subject, heading, paragraphs, table = [], notes = [], action } = letter;
  return `<!doctype html>
<html lang="${letter.language ?? settings().language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escape(subject)}</title>
</head>
<body style="${styles.page}"><div style="${styles.column}">
<p style="${styles.name}">${escape(store.name)}</p>
<div style="${styles.card}">
<h1 style="${styles.heading}">${escape(heading)}</h1>
${paragraphs.map((paragraph) => `<p>${escape(paragraph)}</p>`).join('\n')}
<p><a href="${escape(action.url)}" style="${styles.button}">${escape(action.label)}</a></p>
<table width="100%" cellspacing="0">${table.map(toRow).join('\n')}</table>
${notes.map(toNote).join('\n')}
</div>
<p style="${styles.small}">${escape(store.name)} · ${escape(store.email)}</p>
</div></body>
</html>`;
}

function toRow({ label, value, strong }: NonNullable<Letter['table']>[number]): string {
  const style = `${styles.cell};font-weight:${strong ? 600 : 400}`;
  const name = `<th scope="row" align="left" style="${style}">${escape(label)}</th>`;
  return `<tr>${name}<td align="right" style="${style}">${escape(value)}</td></tr>`;
}

function toNote({ title, lines, link }: NonNullable<Letter['notes']>[number]): string {
  const anchor = link
    ? `<br><a href="${escape(link.url)}" style="color:${ink}">${escape(link.label)}</a>`
    : '';
  return `<p><strong>${escape(title)}</strong><br>${lines.map(escape).join('<br>')}${anchor}</p>`;
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
