import { settings } from '@/lib/settings';

interface Props {
  date: Date;
  withTime?: boolean;
  /** The shop's own, unless given. */
  locale?: string;
}

/** A date in the shop's time zone. For Server Components. */
export function Time({ date, withTime, locale = settings().locale }: Props) {
  const text = date.toLocaleString(locale, {
    dateStyle: 'medium',
    timeStyle: withTime ? 'short' : undefined,
    timeZone: settings().timeZone,
  });
  return <time dateTime={date.toISOString()}>{text}</time>;
}
