import { XMLParser } from 'fast-xml-parser';
import { z } from 'zod';
import { orNull } from './fields';

const parser = new XMLParser({
  // Ids, amounts and postal codes are not numbers.
  parseTagValue: false,
  // Without this, numeric references such as `&#233;` are left as they are.
  htmlEntities: true,
  removeNSPrefix: true,
  ignoreDeclaration: true,
});

/** Reads XML into objects and strings. Throws if it is malformed, as a reply cut short is. */
export function parseXml(xml: string): unknown {
  if (xml.includes('<!DOCTYPE')) throw new SyntaxError('Amazon sends no document type.');
  return parser.parse(xml.trim(), true);
}

/** An element that may occur any number of times, as an array. */
export function repeated<T extends z.ZodType>(item: T) {
  return z.preprocess((value) => [value].flat(), z.array(item)).default([]);
}

/** A wrapper such as `<IdList><member/>…</IdList>`, as the plain array of its children. */
export function listOf<T extends z.ZodType>(child: string, item: T) {
  return orNull(z.object({ [child]: repeated(item) })).transform((list) => list?.[child] ?? []);
}

export const xmlBoolean = z.stringbool({ truthy: ['true'], falsy: ['false'] });
export const xmlCount = z.string().regex(/^\d+$/).transform(Number);
