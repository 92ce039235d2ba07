import { compile, type FormatCallback } from 'html-to-text';

// Other shops keep a description as HTML. This shop keeps plain text, which can never run.

const BLOCK_TAG = /^<\/?(?:p|div|br|[uo]l|li|h\d|table|t[rdh]|tbody|thead|blockquote)\b/i;

/** A table's row is a line, with a bar between its cells. */
const row: FormatCallback = ({ children }, walk, builder) => {
  builder.openBlock({ leadingLineBreaks: 1 });
  const cells = children.filter(({ type }) => type === 'tag');
  for (const [place, cell] of cells.entries()) {
    if (place > 0) builder.addInline(' | ');
    walk([cell], builder);
  }
  const blockTransform = (text: string) =>
    text
      .split('|')
      .map((cell) => cell.trim())
      .join(' | ');
  builder.closeBlock({ trailingLineBreaks: 1, blockTransform });
};

const ownLine = { leadingLineBreaks: 1, trailingLineBreaks: 1 };
const lines = ['dt', 'dd', 'summary', 'td > p', 'th > p'];
const paragraphs = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'blockquote', 'table', 'hr', 'dl'];
const unseen = ['img', 'svg', 'iframe', 'video', 'audio', 'noscript', 'template', 'title'];

const convert = compile({
  wordwrap: false,
  whitespaceCharacters: ' \t\r\n\f\xa0',
  // The library recurses, and would overflow the stack on tags that are never closed.
  limits: { maxDepth: 300 },
  formatters: { row },
  selectors: [
    { selector: 'a', format: 'inline' },
    { selector: 'ul', options: { itemPrefix: '• ' } },
    { selector: 'li', format: 'block' },
    { selector: 'tr', format: 'row' },
    ...lines.map((selector) => ({ selector, format: 'block', options: ownLine })),
    ...paragraphs.map((selector) => ({ selector, format: 'paragraph' })),
    ...unseen.map((selector) => ({ selector, format: 'skip' })),
  ],
});

/** Paragraphs have a blank line between them. A list's item is a line that starts with `•` or `1.`. */
export function htmlToText(html: string): string {
  return (
    convert(/<[a-z!/]/i.test(html) ? html : withLineBreaks(html))
      .replace(/[\u200b\ufeff\xad]/g, '')
      .replace(/^ +$/gm, '')
      .replace(/\n{3,}/g, '\n\n')
      // The library indents a list within a list, and the further lines of an item.
      .replace(/^ {2,}• /gm, '◦ ')
      .replace(/^ +(?=\d+\. )/gm, '')
      .replace(/\n+ {2,}/g, ' ')
      .replace(/ {2,}/g, ' ')
      .replace(/^ | $/gm, '')
      .replace(/^[•◦]$\n*/gm, '')
      .replace(/^((?:[•◦]|\d+\.) .*)\n\n(?=(?:[•◦]|\d+\.) )/gm, '$1\n')
      .trim()
      .normalize()
  );
}

export function textToHtml(text: string): string {
  const blocks = escapeHtml(text).split('\n\n').filter(Boolean);
  return blocks
    .map((block) => block.split('\n'))
    .map((items) =>
      items.every((line) => line.startsWith('• '))
        ? `<ul>${items.map((line) => `<li>${line.slice(2)}</li>`).join('')}</ul>`
        : `<p>${items.join('<br>')}</p>`,
    )
    .join('');
}

/** For HTML whose line breaks count, as WordPress's do, except those beside a block's tag. */
export function withLineBreaks(html: string): string {
  const parts = html.split(/(<[^<>]*>)/);
  const isBlock = (place: number) => BLOCK_TAG.test(parts[place] ?? '');
  return parts
    .map((part, place) => {
      if (place % 2 === 1) return part;
      const start = isBlock(place - 1) ? part.trimStart() : part;
      return (isBlock(place + 1) ? start.trimEnd() : start).replaceAll('\n', '<br>');
    })
    .join('');
}

/** For a name, in which `&amp;` is an ampersand and `<` is only itself. */
export function decodeEntities(text: string): string {
  return text.includes('&') ? htmlToText(text.replaceAll('<', '&lt;')) : text;
}

export function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
