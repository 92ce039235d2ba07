import { translator } from '@/lib/i18n';
import { formatMoney } from '@/lib/money';
import { regionConfig } from '@/lib/pricing/store';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';

/** What `store.config.ts` says, in the shop's language. */
export function factsOfShop(): Record<string, string | undefined> {
  const t = translator('legal.facts');
  const { locale, currency } = settings();
  const { seller, shipsTo, restrictions = [], delivery, tax } = regionConfig();
  const { cancelWithinMinutes: minutes, returnWithinDays: days } = store;
  const money = (amount: number) => formatMoney(amount, currency, locale);

  const names = new Intl.DisplayNames(locale, { type: 'region' });
  const countries = new Intl.ListFormat(locale).format(
    shipsTo.map((code) => names.of(code) ?? code),
  );
  const options = delivery.map(({ name, price, freeFrom, days: [from, to] }) => {
    const time = from === to ? t('days', { days: to }) : t('daysBetween', { from, to });
    if (price === 0 || freeFrom === 0) return t('freeOption', { name, time });
    const option = { name, time, price: money(price) };
    return freeFrom
      ? t('optionFreeFrom', { ...option, goods: money(freeFrom) })
      : t('option', option);
  });
  const ships = shipsTo.length > 0;

  return {
    ...seller,
    address: seller?.address.join('\n'),
    email: store.email,
    countries: ships
      ? [t('countries', { countries }), ...restrictions.map((kind) => t(kind))].join('\n')
      : t('downloadsOnly'),
    deliveryOptions: ships ? options.join('\n') : t('downloadsOnly'),
    tax: t(tax.included ? 'taxIncluded' : 'taxAdded'),
    cancelling: minutes ? t('cancelling', { time: duration(minutes) }) : t('cancellingByMail'),
    returning: days ? t('returning', { days }) : t('returningByMail'),
  };
}

function duration(minutes: number): string {
  const [count, unit] = minutes % 60 === 0 ? [minutes / 60, 'hour'] : [minutes, 'minute'];
  return count.toLocaleString(settings().locale, { style: 'unit', unit, unitDisplay: 'long' });
}
