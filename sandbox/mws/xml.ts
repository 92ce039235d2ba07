/** An object's keys are elements, a list repeats its element, and null or undefined leaves it out. */
export type Xml = string | number | boolean | null | undefined | Xml[] | XmlChildren;

export interface XmlChildren {
  [element: string]: Xml;
}

export function xmlDocument(root: string, children: XmlChildren, namespace?: string): string {
  const attribute = namespace ? ` xmlns="${namespace}"` : '';
  return `<${root}${attribute}>${xmlElements(children)}</${root}>`;
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export function xmlElements(children: XmlChildren): string {
  let xml = '';
  for (const name in children) xml += element(name, children[name]);
  return xml;
}

function element(name: string, value: Xml): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.map((item) => element(name, item)).join('');
  const content = typeof value === 'object' ? xmlElements(value) : escapeText(String(value));
  return content ? `<${name}>${content}</${name}>` : `<${name}/>`;
}

const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escapeText(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(NOT_IN_XML, '\ufffd');
}
