// Shopify keeps a description as HTML. This shop keeps plain text, which can never run.

const entities = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', shy: '' },
    ...{ lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', bdquo: '„', ndash: '–', mdash: '—' },
    ...{ hellip: '…', bull: '•', times: '×', deg: '°', frac12: '½', szlig: 'ß' },
    ...{ copy: '©', reg: '®', trade: '™', euro: '€', pound: '£', yen: '¥' },
  }),
);

const accents = new Map(
  Object.entries({
    ...{ grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303' },
    ...{ uml: '\u0308', ring: '\u030a', cedil: '\u0327' },
  }),
);

export function htmlToText(html: string): string {
  return html
    .replace(/<(script|style)\b[^]*?(?:<\/\1>|$)|<!--[^]*?(?:-->|$)/gi, '')
    .replace(/[ \t\n]+/g, ' ')
    .replace(/<li\b[^<>]*>/gi, '\n• ')
    .replace(/<(?:br|tr)\b[^<>]*>/gi, '\n')
    .replace(/<\/t[dh]>/gi, ' ')
    .replace(/<\/?(?:p|div|h[1-6]|ul|ol|table|blockquote)\b[^<>]*>/gi, '\n\n')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(#?\w{1,8});/g, (whole, name: string) => readEntity(name) ?? whole)
    .replace(/ {2,}/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

export function textToHtml(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return text && `<p>${escaped.replaceAll('\n\n', '</p><p>').replaceAll('\n', '<br>')}</p>`;
}

function readEntity(name: string): string | undefined {
  if (name.startsWith('#')) {
    const point = Number(`0${name.slice(1)}`);
    return point > 0 && point <= 0x10ffff ? String.fromCodePoint(point) : undefined;
  }
  const accent = accents.get(name.slice(1));
  return accent ? (name.charAt(0) + accent).normalize() : entities.get(name);
}
