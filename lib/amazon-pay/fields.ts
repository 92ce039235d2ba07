import { z } from 'zod';

/** Amazon says "no value" with a missing field, an empty one or `null`. All three read as `null`. */
export function orNull<T extends z.ZodType>(schema: T) {
  return z.preprocess((value) => (value === '' ? null : value), schema.nullable()).default(null);
}

export const optionalText = orNull(z.string());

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
