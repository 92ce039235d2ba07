import type { Why } from '@/db/schema/shapes/wire-log';

export interface Excerpt {
  path: string;
  /** The number of the line that makes the call. */
  line: number;
  lines: string[];
  /** Where that line is among `lines`. */
  marked: number;
}

const LINES_BEFORE = 6;
const LINES_AFTER = 8;
const MOST_PLACES = 3;

// The build takes these in as text, so a server without its source has them too.
const files = Object.entries(
  import.meta.glob<string>(
    ['../../lib/{amazon-pay,auth,checkout,payments}/**/*.ts', '../amazon-pay/**/*.{ts,tsx}'],
    { query: '?raw', import: 'default', eager: true },
  ),
)
  .filter(([path]) => !/\.test\.|\/testing\./.test(path))
  .map(([path, text]) => ({
    path: path.replace('../../', '').replace(/^\.\.\//, 'components/'),
    text,
  }));

const found = new Map<string, Excerpt[]>();

/**
 * The lines that send an action: a call of the client's method of that name, or else its name in
 * quotes. Of several places the reason and the way pick one. If they cannot, it gives them all.
 */
export function excerptsOfCall(action: string, way: string, why?: Why): Excerpt[] {
  const method = action.charAt(0).toLowerCase() + action.slice(1);
  const onClient = search(`.${method}(`, /(api|client|\))\.\w+\(|^\s*\./i);
  // As a parameter or a property, and not in a list of words or an error.
  const byName = () => search(`'${action}'`, /^(?!\s*throw|\s*'[^']*',?$)/);
  const places = (onClient.length > 0 ? onClient : byName()).filter(({ path }) =>
    path.startsWith('lib/'),
  );

  return best(places, ({ path, lines, marked }) => {
    const isParameter = lines[marked]?.includes(`('${action}'`) ? 4 : 0;
    const ownReason = /\bclientOptions\(.*'([\w-]+)'\)/.exec(lines.join('\n'))?.[1];
    const fit = !why || !ownReason ? 0 : ownReason === why ? 2 : -2;
    return isParameter + fit + Number(path.includes(`/${way}/`));
  });
}

/** The lines that call a function of Amazon's script, or hand it a callback. */
export function excerptsOfEvent(name: string, way: string): Excerpt[] {
  const uses = [`.${name}(`, `function ${name}(`, `const ${name} =`, `${name}: `, `'${name}'`];
  const isNoType = /^(?!\s*(\/?\*|\/\/|interface )|.*(=> void;|Handler<.*|string;)$)/;
  const places = uses.flatMap((use) => search(use, isNoType));
  const isInPage = (path: string) => /^(components|lib\/checkout)\//.test(path);
  return best(
    places.filter(({ path }) => isInPage(path)),
    ({ path }) => 2 * Number(path.startsWith('components/')) + Number(path.includes(`/${way}/`)),
  ).slice(0, 1);
}

function best(places: Excerpt[], score: (place: Excerpt) => number): Excerpt[] {
  const top = Math.max(...places.map(score));
  return places.filter((place) => score(place) === top).slice(0, MOST_PLACES);
}

function search(needle: string, wanted: RegExp): Excerpt[] {
  const places =
    found.get(needle) ??
    files.flatMap(({ path, text }) => {
      const lines = text.includes(needle) ? text.split(/\r?\n/) : [];
      return lines.flatMap((line, index) =>
        line.includes(needle) ? around(path, lines, index) : [],
      );
    });
  found.set(needle, places);
  return places.filter(({ lines, marked }) => wanted.test(lines[marked] ?? ''));
}

/** The paragraph that the line is in, as far as that is near. */
function around(path: string, all: string[], index: number): Excerpt {
  let [first, last] = [index, index];
  while (index - first < LINES_BEFORE && all[first - 1]) first--;
  while (last - index < LINES_AFTER && all[last + 1]) last++;
  const lines = all.slice(first, last + 1);
  const indent = Math.min(...lines.map((line) => line.search(/\S|$/)));
  return {
    path,
    line: index + 1,
    lines: lines.map((line) => line.slice(indent)),
    marked: index - first,
  };
}
