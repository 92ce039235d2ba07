import { PLENTY, type Amounts, type DemoProduct } from '@/db/demo/demo-product';

type Variant = DemoProduct['variants'][number];
type Row = [
  slug: string,
  title: string,
  description: string,
  variants: Variant[],
  more?: Partial<DemoProduct>,
];

/** From `English|German|Japanese`, where English stands in for the others. */
function text(all: string) {
  const [en, de = en, ja = en] = all.split('|');
  return { en, de, ja };
}

function shelf(slug: string, name: string, rows: Row[]): DemoProduct[] {
  const category = { slug, name: text(name) };
  return rows.map(([slug, title, description, variants, more]) => {
    return {
      slug,
      category,
      title: text(title),
      description: text(description),
      variants,
      ...more,
    };
  });
}

function sku(sku: string, stock: number, price: Amounts, ...options: string[]): Variant {
  return { sku, stock, price, options: options.map(text) };
}

const by = (...options: string[]) => ({ options: options.map(text) });
const featured = { featured: true };
const SIZE = 'Size|Größe|サイズ';

const beans = { taxClass: 'reduced', ...by(SIZE, 'Grind|Mahlgrad|挽き方') };
const grinds = { WHOLE: 'Whole bean|Ganze Bohne|豆のまま', FILTER: 'Filter', FINE: 'Espresso' };

function bags(name: string, small: Amounts, large: Amounts): Variant[] {
  const ground = (grams: number, size: string, price: Amounts) =>
    Object.entries(grinds).map(([code, grind]) =>
      sku(`${name}-${grams}-${code}`, 500, price, size, grind),
    );
  return [...ground(250, '250 g', small), ...ground(1000, '1 kg', large)];
}

function plans(grams: number, size: string, price: Amounts): Variant[] {
  const every = (code: string, label: string, count: number, unit: 'week' | 'month') => ({
    ...sku(`SUB-${grams}-${code}`, PLENTY, price, size, label),
    interval: { unit, count },
  });
  return [
    every('MONTHLY', 'Every month|Jeden Monat|毎月', 1, 'month'),
    every('2WEEKS', 'Every two weeks|Alle zwei Wochen|2週間ごと', 2, 'week'),
    every('2MONTHS', 'Every two months|Alle zwei Monate|2か月ごと', 2, 'month'),
  ];
}

function membership(code: string, label: string, unit: 'month' | 'year', price: Amounts): Variant {
  return { ...sku(code, PLENTY, price, label), interval: { unit, count: 1 }, trialDays: 14 };
}

// prettier-ignore
export const shelves = [
  shelf('ceramics', 'Ceramics|Keramik|うつわ', [
    ['everyday-mug', 'Everyday Mug|Alltagsbecher|毎日のマグ', 'Speckled stoneware.|Ein Becher aus Steinzeug.|陶器のマグ。',
      [sku('MUG-EVERYDAY', 900, [2400, 2000, 2300, 3300])], featured],
    ['breakfast-bowl', 'Breakfast Bowl|Frühstücksschale|朝ごはんのボウル', 'Deep enough for porridge.', [
      sku('BOWL-SAGE', 300, [2800, 2300, 2700, 3850], 'Sage|Salbei|セージ'),
      sku('BOWL-OAT', 300, [2800, 2300, 2700, 3850], 'Oat|Hafer|生成り'),
      sku('BOWL-INDIGO', 0, [2800, 2300, 2700, 3850], 'Indigo|Indigo|藍'),
    ], by('Glaze|Glasur|釉薬')],
    ['wood-fired-teapot', 'Wood-Fired Teapot|Teekanne aus dem Holzbrand|薪窯の土瓶', 'It ships after the next firing.',
      [sku('TEAPOT-WOOD', 200, [12000, 9800, 11500, 16500])], { kind: 'preorder', ...featured }],
    ['espresso-cups', 'Espresso Cups, Pair|Espressotassen, 2er-Set|エスプレッソカップ 2客組', 'They keep a short coffee hot.|Zwei Tassen.',
      [{ ...sku('CUPS-ESPRESSO', 400, [3200, 2600, 3000, 4400]), was: [3800, 3200, 3600, 5280] }]],
    ['coffee-canister', 'Coffee Canister|Kaffeedose|コーヒーキャニスター', 'Keeps air from your beans.',
      [sku('CANISTER', 250, [4200, 3500, 3900, 5500])]],
    ['bud-vase', 'Bud Vase|Kleine Vase|一輪挿し', 'For one stem from the roadside.',
      [sku('VASE-BUD', 3, [3400, 2800, 3200, 4620])]],
  ]),
  shelf('coffee', 'Coffee|Kaffee|コーヒー豆', [
    ['house-blend', 'Hearth House Blend|Hausmischung Hearth|ハース ハウスブレンド', 'Medium roast.',
      bags('HOUSE', [1600, 1100, 1250, 1800], [5200, 3600, 4100, 5900]), { ...beans, ...featured }],
    ['ethiopia-guji', 'Ethiopia Guji', 'Light roast.',
      bags('GUJI', [2100, 1450, 1650, 2400], [6800, 4700, 5400, 7800]), { ...beans, ...featured }],
    ['colombia-huila', 'Colombia Huila', 'Medium-light roast.',
      bags('HUILA', [1850, 1300, 1450, 2100], [6000, 4200, 4700, 6800]), beans],
    ['ember-espresso', 'Ember Espresso', 'Dark roast.',
      bags('EMBER', [1700, 1200, 1350, 1950], [5500, 3900, 4400, 6300]), beans],
    ['nightfall-decaf', 'Nightfall Decaf', 'Medium roast.',
      bags('DECAF', [1750, 1250, 1400, 2000], [5700, 4000, 4500, 6500]), beans],
  ]),
  shelf('brewing', 'Brewing|Zubereitung|抽出器具', [
    ['gooseneck-kettle', 'Gooseneck Kettle|Schwanenhalskessel|細口ドリップケトル', 'Enamelled steel.',
      [sku('KETTLE', 400, [7800, 6500, 7500, 11000])], featured],
    ['ceramic-dripper', 'Ceramic Dripper', 'It sits on any of our mugs.', [
      sku('DRIPPER-2', 350, [2900, 2400, 2800, 3960], '1–2 cups'),
      sku('DRIPPER-4', 350, [3400, 2800, 3300, 4620], '3–4 cups'),
    ], { ...by(SIZE), ...featured }],
    ['hand-grinder', 'Hand Grinder|Handmühle|手挽きミル', 'Steel burrs.',
      [sku('GRINDER', 200, [9500, 7900, 8900, 13200])]],
    ['glass-server', 'Glass Server', 'Heatproof.', [sku('SERVER', 300, [3600, 2900, 3400, 4950])]],
    ['french-press', 'French Press', 'Coarse coffee, hot water, four minutes.',
      [{ ...sku('PRESS', 250, [4800, 3900, 4500, 6600]), was: [5800, 4800, 5500, 7920] }]],
    ['paper-filters', 'Paper Filters|Papierfilter|ペーパーフィルター', 'A hundred cones.',
      [sku('FILTERS-100', 900, [999, 799, 899, 990])]],
    ['lever-espresso-machine', 'Lever Espresso Machine', 'No pump and no screen.',
      [sku('LEVER-MACHINE', 100, [64000, 54000, 62000, 88000])]],
  ]),
  shelf('linens', 'Linens|Leinen|リネン', [
    ['tea-towels', 'Linen Tea Towels, Pair', 'One striped and one plain.',
      [sku('TOWELS', 500, [2600, 2200, 2500, 3520])], featured],
    ['linen-apron', 'Linen Apron', 'With a deep pocket.', [
      sku('APRON-SM', 200, [5800, 4800, 5500, 7920], 'S/M'),
      sku('APRON-LXL', 200, [5800, 4800, 5500, 7920], 'L/XL'),
    ], by(SIZE)],
    ['linen-napkins', 'Linen Napkins, Set of Four', 'In four colours.',
      [sku('NAPKINS', 300, [3800, 3200, 3600, 5280])]],
  ]),
  shelf('subscriptions', 'Subscriptions|Abos|定期便', [
    ['coffee-subscription', 'Coffee Subscription|Kaffee-Abo|コーヒー定期便', 'Whole beans, freshly roasted.', [
      ...plans(250, '250 g', [1500, 1050, 1200, 1700]),
      ...plans(500, '500 g', [2800, 1950, 2200, 3200]),
      ...plans(1000, '1 kg', [4900, 3400, 3900, 5600]),
    ], { kind: 'subscription', taxClass: 'reduced', ...by(SIZE, 'Delivery|Lieferung|お届け頻度'), ...featured }],
    ['brew-club', 'Brew Club Membership|Brew-Club-Mitgliedschaft|ブリュークラブ会員', 'Nothing comes by post.', [
      membership('CLUB-MONTHLY', 'Monthly|Monatlich|月払い', 'month', [500, 400, 500, 660]),
      membership('CLUB-YEARLY', 'Yearly|Jährlich|年払い', 'year', [4800, 3900, 4800, 6600]),
    ], { kind: 'subscription', download: 'brew-club-handbook.txt', ...by('Billing|Abrechnung|お支払い') }],
  ]),
  shelf('guides', 'Guides|Anleitungen|ガイド', [
    ['pour-over-guide', 'Pour-Over Pocket Guide|Kleine Handfilter-Schule|ハンドドリップの手引き', 'One dependable recipe.',
      [sku('GUIDE-POUR-OVER', PLENTY, [600, 500, 600, 880])], { kind: 'digital', download: 'pour-over-guide.txt' }],
    ['brew-journal', 'Brew Journal|Brühtagebuch|抽出ノート', 'A spreadsheet.',
      [sku('GUIDE-JOURNAL', PLENTY, [400, 300, 400, 550])], { kind: 'digital', download: 'brew-journal.csv' }],
  ]),
];
