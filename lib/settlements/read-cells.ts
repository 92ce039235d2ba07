import { readTime } from '@/lib/amazon-pay/time';
import { startOfDay } from '@/lib/calendar';
import type { Currency } from '@/lib/regions';
import { fail, type Result } from '@/lib/result';
import { readTypedAmount } from '@/lib/typed-amount';
import { limits } from './limits';

// A settlement's cells, as Amazon writes them and as a spreadsheet writes them again.

const NEGATIVE = /^(?:([^\d\s(]{0,3}) ?[-−–－▲△](.+)|\((.+)\)|(.+)-)$/;

/** Also `-1,45`, `($1.45)` and `1.45-`. */
export function readAmount(text: string, currency: Currency): Result<{ amount: number }> {
  const negative = NEGATIVE.exec(text)?.slice(1).join('');
  const read = readTypedAmount(negative ?? text.replace(/^\+/, ''), currency);
  if (!read.ok) return read;
  if (read.amount > limits.amount)
    return fail('invalid', 'invalid-amount', `${text} is too large.`);
  return { ok: true, amount: negative ? 0 - read.amount : read.amount };
}

const MOMENT =
  /^(\d{1,4})([-/.])(\d\d?)\2(\d{1,4})(?:[T, ]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([AP]M)?)? ?(Z|UTC|[+-]\d\d:?\d\d)?$/i;

export type DateOrder = 'day-first' | 'month-first' | null;

/** Which way round a file writes `03/04/2026`, if any of its dates shows it. */
export function dateOrderOf(texts: string[]): DateOrder {
  if (texts.some((text) => /^(1[3-9]|[23]\d)[-/]/.test(text))) return 'day-first';
  return texts.some((text) => /^\d\d?[-/](1[3-9]|[23]\d)[-/]/.test(text)) ? 'month-first' : null;
}

/** A time without an offset is on the shop's clock. */
export function readMoment(text: string, order: DateOrder): Result<{ at: Date }> {
  const [, a = '', mark, b = '', c = '', hour = '0', minute = '00', second = '00', half, zone] =
    MOMENT.exec(text) ?? [];
  const isYearFirst = a.length === 4;
  const isDayFirst = mark === '.' || order === 'day-first';
  if (mark && !isYearFirst && !isDayFirst && !order && Number(a) !== Number(b)) {
    const message = `In "${text}" either number could be the month. Write dates as in 2026-03-31, or send the file as Amazon wrote it.`;
    return fail('invalid', 'ambiguous-date', message);
  }

  const [year, month, day] = isYearFirst ? [a, b, c] : isDayFirst ? [c, b, a] : [c, a, b];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  const date = `${year.padStart(4, '20')}-${twoDigits(month)}-${twoDigits(day)}`;
  const offset = zone?.replace(/UTC/i, 'Z');
  const at = readTime(
    mark ? `${date}T${twoDigits(hours)}:${minute}:${second}${offset ?? 'Z'}` : text,
  );
  if (!at || !at.toISOString().startsWith('2')) {
    const message = `"${text.slice(0, 40)}" is not a time. Write it as in 2026-03-31T14:30:00 -0800.`;
    return fail('invalid', 'invalid-date', message);
  }
  if (offset || !mark) return { ok: true, at };
  return { ok: true, at: new Date(startOfDay(date).getTime() + at.getTime() - Date.parse(date)) };
}

function twoDigits(number: string | number): string {
  return String(number).padStart(2, '0');
}

/** Amazon's id is all digits, so a spreadsheet takes it for a number. */
export function readSettlementId(text: string): Result<{ id: string }> {
  const [, first, rest = '', power] = /^(\d)(?:[.,](\d+))?E\+?(\d+)$/i.exec(text) ?? [];
  if (first && rest.length !== Number(power)) {
    const message = `A spreadsheet has rounded it to ${text}. Show the column as text, or send the file as Amazon wrote it.`;
    return fail('invalid', 'rounded-id', message);
  }
  const number = text.replace(/(?<=^[\d.,'\s]+)[.,]00?$/, '');
  const id = /^\d{1,3}([.,'’\s]\d{3})+$/.test(number) ? number.replace(/\D/g, '') : number;
  return { ok: true, id: first ? first + rest : id };
}
