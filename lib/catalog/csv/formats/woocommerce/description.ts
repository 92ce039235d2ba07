import { escapeHtml, withLineBreaks } from '../../html';
import { cellOf, has, type Row } from '../../rows';
import { attributesOf } from './cells';

// WordPress's own shortcodes, and those of page builders, such as [vc_row].
const SHORTCODE = /\[\/?(?:[a-z]+_\w+|caption|gallery|embed|video|audio)\b[^[\]]*\]/g;

/** As HTML, what WooCommerce's page shows: both descriptions, and the attributes that are facts. */
export function descriptionOf(row: Row, options: string[]): string {
  const [short, long] = [
    toHtml(cellOf(row, 'description_short')),
    toHtml(cellOf(row, 'description')),
  ];
  const facts = [...attributesOf(row)]
    .filter(([name, { value, isVisible }]) => value && isVisible && !options.includes(name))
    .map(([name, { value }]) => `<li>${escapeHtml(`${name}: ${value}`)}</li>`);
  // A file without descriptions must not replace the shop's by these facts alone.
  const list = facts.length > 0 && has(row, 'description') ? `<ul>${facts.join('')}</ul>` : '';
  return [long.includes(short) ? '' : short, long, list].filter(Boolean).join('<p></p>');
}

/** The export writes a line break as `\n`, and those two characters as `\\n`. */
function toHtml(cell: string): string {
  const text = cell.replace(/\\\\n|\n?\\n/g, (found) => (found === '\\\\n' ? '\\n' : '\n'));
  return withLineBreaks(text.replace(SHORTCODE, ''));
}
