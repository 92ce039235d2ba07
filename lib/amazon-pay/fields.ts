import { z } from 'zod';

/** Amazon says "no value" with a missing field, an empty one or `null`. All three read as `null`. */
export function orNull<T extends z.ZodType>(schema: T) {
  return z.preprocess((value) => (value === '' ? null : value), schema.nullable()).default(null);
}

/**
 * For a field that no money depends on. Amazon has changed the form of such fields before, so one
 * that cannot be read is `null`, and never fails its reply.
 */
export function lenient<T extends z.ZodType>(schema: T) {
  return orNull(schema).catch(null);
}

/** JSON has had a number where text is documented: an amount, a time, a postal code. */
export const textOrNumber = z.union([z.string(), z.number().transform(String)]);

export const optionalText = lenient(textOrNumber);

/** Text that Amazon always sends and that decides nothing. It is empty if Amazon ever does not. */
export const echoedText = textOrNumber.catch('');

/** An id, a state or a code. Any text passes, so that a value new to us reaches the caller. */
export const requiredText = z.string().min(1);

/** In major units, and not normalised: `5`, `5.0` and `5.00` all occur. Compare by value. */
export const decimal = z.string().regex(/^-?\d+(\.\d+)?$/);

/** Text in a format that `parse` reads. What it throws on becomes an ordinary zod issue. */
export function encodedAs(format: string, parse: (text: string) => unknown) {
  return z.string().transform((text, context) => {
    try {
      return parse(text);
    } catch {
      context.addIssue(`Expected ${format}`);
      return z.NEVER;
    }
  });
}

export const jsonText = encodedAs('JSON', JSON.parse);
