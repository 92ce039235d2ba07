import { XMLParser } from 'fast-xml-parser';
import { z } from 'zod';
import { orNull } from './fields';

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

const parser = new XMLParser({
  // Ids, amounts and postal codes are not numbers.
  parseTagValue: false,
  // Its own decoder leaves `&#233;` alone unless it sets up all of HTML's names, for each document.
  entityDecoder: {
    decode: (text) => text.replace(/&(#x[\da-f]+|#\d+|[a-z]+);/gi, decodeEntity),
    setExternalEntities() {},
    addInputEntities() {},
    setXmlVersion() {},
    reset() {},
  },
  // Nothing here reads an element's path, so the parser need not spell each one out.
  jPath: false,
  removeNSPrefix: true,
  ignoreDeclaration: true,
});

/** Reads XML into objects and strings. Throws if it is malformed, as a reply cut short is. */
export function parseXml(xml: string): unknown {
  if (xml.includes('<!DOCTYPE')) throw new SyntaxError('Amazon sends no document type.');
  return parser.parse(xml.trim(), true);
}

function decodeEntity(entity: string, name: string): string {
  if (!name.startsWith('#')) return ENTITIES.get(name) ?? entity;
  const codePoint = Number(name.replace('#', '0'));
  return codePoint > 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : entity;
}

/**
 * An element that may occur any number of times, as an array.
 * @public
 */
export function repeated<T extends z.ZodType>(item: T) {
  return z.preprocess((value) => [value].flat(), z.array(item)).default([]);
}

/**
 * A wrapper such as `<IdList><member/>…</IdList>`, as the plain array of its children.
 * @public
 */
export function listOf<T extends z.ZodType>(child: string, item: T) {
  return orNull(z.object({ [child]: repeated(item) })).transform((list) => list?.[child] ?? []);
}

/** @public */
export const xmlBoolean = z.stringbool({ truthy: ['true'], falsy: ['false'] });
export const xmlCount = z.string().regex(/^\d+$/).transform(Number);
