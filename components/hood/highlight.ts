// Colours text on the server. It gives HTML, as an element for each token would make the page
// several times as heavy. `colours` belongs on something around it.

export const colours =
  '[&_.aside]:text-muted [&_.name]:text-accent [&_.value]:text-good [&_.word]:text-warn';

const STRING = /"(?:[^"\\\n]|\\.)*"/.source;

/** Each group's name is the class of what it matches. */
const grammars = {
  /** Headers, form fields, XML and JSON. One message can hold several of them. */
  wire: grammar({
    aside: /<\?[^<>\n]*>|\[redacted]/,
    word: /^(?:GET|POST|PUT|PATCH|DELETE)(?= )|(?<=": )(?:true|false|null|-?\d[\d.]*)/,
    name: new RegExp(`</?[\\w:.-]+/?>?|(?<=")/?>|^ *${STRING}(?=:)|^[\\w.-]+(?==|: )`),
    value: new RegExp(`(?<=^[\\w.-]{1,200}=).+|(?<=>)[^<\\n]+(?=<)|${STRING}`),
  }),
  source: grammar({
    aside: /\/\/.*|\/\*.*|^ *\*.*/,
    value: /'(?:[^'\\\n]|\\.)*'|`[^`\n]*`/,
    word: /\b(?:async|await|const|else|export|for|function|if|let|new|of|return|throw|try)\b/,
    name: /\b\w+(?=\()/,
  }),
};

export function highlight(text: string, language: keyof typeof grammars): string {
  let html = '';
  let done = 0;
  for (const { 0: token, index, groups = {} } of text.matchAll(grammars[language])) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    html += `${escape(text.slice(done, index))}<span class="${kind}">${escape(token)}</span>`;
    done = index + token.length;
  }
  return html + escape(text.slice(done));
}

function grammar(tokens: Record<'aside' | 'word' | 'name' | 'value', RegExp>): RegExp {
  const groups = Object.entries(tokens).map(([kind, { source }]) => `(?<${kind}>${source})`);
  return new RegExp(groups.join('|'), 'gm');
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
