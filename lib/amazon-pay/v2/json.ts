import { cutText } from '../text';

/**
 * Text that people read is cut to fit; ids and addresses are not. Amazon gives its limits as
 * "characters/bytes", and bytes satisfy both readings.
 */
const TEXT_LIMITS: Record<string, number> = {
  merchantStoreName: 50,
  noteToBuyer: 255,
  customInformation: 4096,
  softDescriptor: 16,
  closureReason: 255,
  cancellationReason: 255,
};

/** Writes a request body or a button payload. `tidy` sees every text value before it is cut. */
export function toJson(body: object, tidy = (text: string) => text): string {
  return JSON.stringify(body, (name, value: unknown) => {
    if (typeof value !== 'string') return value;
    const text = tidy(value.toWellFormed());
    const limit = TEXT_LIMITS[name];
    return limit ? cutText(text, limit, 'bytes') : text;
  });
}
