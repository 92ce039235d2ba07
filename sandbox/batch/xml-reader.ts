export class MalformedXml extends Error {}

interface ClosedElement {
  /** The names from the root down, joined by dots. */
  path: string;
  /** The element's own text, trimmed. */
  text: string;
}

const MAX_DEPTH = 16;
const TAG = /<(\/?)([A-Za-z_][\w:-]{0,99})(?:\s[^<>]{0,1000}?)?(\/?)>/y;
const REFERENCE = /&(?:#x([\da-f]{1,6});|#(\d{1,7});|(\w{2,4});)?/gi;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/**
 * Yields each element as it closes, so that a feed of many megabytes can be read a little at a
 * time. It ignores attributes, and refuses a DOCTYPE.
 */
export function* readXml(xml: string): Generator<ClosedElement> {
  const open: (ClosedElement & { name: string })[] = [];
  let hasRoot = false;
  let at = 0;

  function readUpTo(start: string, end: string): string {
    const stop = xml.indexOf(end, at + start.length);
    if (stop < 0) throw new MalformedXml(`${start} is never closed`);
    const content = xml.slice(at + start.length, stop);
    at = stop + end.length;
    return content;
  }

  function addText(text: string): void {
    const parent = open.at(-1);
    if (parent) parent.text += text;
    else if (text.trim()) throw new MalformedXml('there is text outside the root element');
  }

  function openElement(name: string): void {
    const parent = open.at(-1);
    if (!parent && hasRoot) throw new MalformedXml('there is a second root element');
    if (open.length === MAX_DEPTH) throw new MalformedXml('it is nested too deeply');
    open.push({ name, path: parent ? `${parent.path}.${name}` : name, text: '' });
    hasRoot = true;
  }

  function closeElement(name: string): ClosedElement {
    const element = open.pop();
    if (element?.name !== name) throw new MalformedXml(`</${name}> closes the wrong element`);
    return { path: element.path, text: element.text.trim() };
  }

  for (let next = xml.indexOf('<'); next >= 0; next = xml.indexOf('<', at)) {
    addText(decode(xml.slice(at, next)));
    at = next;
    if (xml.startsWith('<![CDATA[', at)) addText(readUpTo('<![CDATA[', ']]>'));
    else if (xml.startsWith('<!--', at)) readUpTo('<!--', '-->');
    else if (xml.startsWith('<?', at)) readUpTo('<?', '?>');
    else {
      TAG.lastIndex = at;
      const [tag, closes, name, isEmpty] = TAG.exec(xml) ?? [];
      if (!tag || !name) throw new MalformedXml(`there is a bad tag at character ${at}`);
      at += tag.length;
      if (!closes) openElement(name);
      if (closes || isEmpty) yield closeElement(name);
    }
  }
  if (!hasRoot || open.length > 0) throw new MalformedXml('it ends too early');
  addText(xml.slice(at));
}

function decode(text: string): string {
  return text.replace(REFERENCE, (whole, hex?: string, decimal?: string, name?: string) => {
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name ?? '');
    if (character === undefined) throw new MalformedXml(`${whole} is not an entity`);
    return character;
  });
}
