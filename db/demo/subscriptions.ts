import type { Localized } from '@/lib/localized';
import type { Interval } from '../schema/catalog';
import { PLENTY, text, type Amounts, type DemoProduct } from './demo-product';

const category = { slug: 'subscriptions', name: text('Subscriptions', 'Abos', '定期便') };

const sizes: { code: string; label: Localized; price: Amounts }[] = [
  { code: '250', label: text('250 g', '250 g', '250g'), price: [1500, 1050, 1200, 1700] },
  { code: '500', label: text('500 g', '500 g', '500g'), price: [2800, 1950, 2200, 3200] },
  { code: '1000', label: text('1 kg', '1 kg', '1kg'), price: [4900, 3400, 3900, 5600] },
];

const deliveries: { code: string; label: Localized; interval: Interval }[] = [
  {
    code: 'MONTHLY',
    label: text('Every month', 'Jeden Monat', '毎月'),
    interval: { unit: 'month', count: 1 },
  },
  {
    code: '2WEEKS',
    label: text('Every two weeks', 'Alle zwei Wochen', '2週間ごと'),
    interval: { unit: 'week', count: 2 },
  },
  {
    code: '2MONTHS',
    label: text('Every two months', 'Alle zwei Monate', '2か月ごと'),
    interval: { unit: 'month', count: 2 },
  },
];

export const subscriptions: DemoProduct[] = [
  {
    slug: 'coffee-subscription',
    category,
    taxClass: 'reduced',
    kind: 'subscription',
    featured: true,
    options: [text('Size', 'Größe', '内容量'), text('Delivery', 'Lieferung', 'お届け頻度')],
    title: text('Coffee Subscription', 'Kaffee-Abo', 'コーヒー定期便'),
    description: {
      en: 'Whatever we are most pleased with this season, sent as whole beans the day after roasting.\n\nSkip a delivery, pause or cancel in your account at any time.',
      de: 'Was uns in dieser Saison am besten schmeckt, als ganze Bohne am Tag nach der Röstung verschickt.\n\nLieferungen lassen sich jederzeit im Konto überspringen, pausieren oder kündigen.',
      ja: 'その季節いちばんのコーヒーを、焙煎の翌日に豆のままお送りします。\n\nスキップ、一時停止、解約は、アカウントからいつでもできます。',
    },
    variants: sizes.flatMap((size) =>
      deliveries.map((delivery) => ({
        sku: `SUB-${size.code}-${delivery.code}`,
        options: [size.label, delivery.label],
        interval: delivery.interval,
        stock: PLENTY,
        price: size.price,
      })),
    ),
  },
  {
    slug: 'brew-club',
    category,
    kind: 'subscription',
    download: 'brew-club-handbook.txt',
    options: [text('Billing', 'Abrechnung', 'お支払い')],
    title: text('Brew Club Membership', 'Brew-Club-Mitgliedschaft', 'ブリュークラブ会員'),
    description: {
      en: 'The members’ handbook, with twelve months of tasting exercises to do at your own kitchen table. Nothing comes by post.\n\nThe first 14 days are free. Cancel in your account at any time.',
      de: 'Das Handbuch für Mitglieder, mit Verkostungsübungen für zwölf Monate am eigenen Küchentisch. Es kommt nichts per Post.\n\nDie ersten 14 Tage sind kostenlos. Jederzeit im Konto kündbar.',
      ja: '自宅でできる12か月分のテイスティング練習を収めた、会員向けハンドブックをご利用いただけます。配送はありません。\n\n最初の14日間は無料。解約はアカウントからいつでもできます。',
    },
    variants: [
      {
        sku: 'CLUB-MONTHLY',
        options: [text('Monthly', 'Monatlich', '月払い')],
        stock: PLENTY,
        price: [500, 400, 500, 660],
        interval: { unit: 'month', count: 1 },
        trialDays: 14,
      },
      {
        sku: 'CLUB-YEARLY',
        options: [text('Yearly', 'Jährlich', '年払い')],
        stock: PLENTY,
        price: [4800, 3900, 4800, 6600],
        interval: { unit: 'year', count: 1 },
        trialDays: 14,
      },
    ],
  },
];
