import { text, type Amounts, type DemoProduct } from './demo-product';

const category = { slug: 'coffee', name: text('Coffee', 'Kaffee', 'コーヒー豆') };
const options = [text('Size', 'Größe', '内容量'), text('Grind', 'Mahlgrad', '挽き方')];

const grinds = [
  { code: 'WHOLE', label: text('Whole bean', 'Ganze Bohne', '豆のまま') },
  { code: 'FILTER', label: text('Filter', 'Filter', '中挽き') },
  { code: 'FINE', label: text('Espresso', 'Espresso', '極細挽き') },
];

export const coffee: DemoProduct[] = [
  {
    slug: 'house-blend',
    category,
    taxClass: 'reduced',
    featured: true,
    options,
    title: text('Hearth House Blend', 'Hausmischung Hearth', 'ハース ハウスブレンド'),
    description: {
      en: 'Milk chocolate, toasted hazelnut and a little dried fig. A forgiving coffee that tastes right however you brew it.\n\nBrazil and Guatemala, medium roast.',
      de: 'Milchschokolade, geröstete Haselnuss und ein wenig getrocknete Feige. Ein gutmütiger Kaffee, der bei jeder Zubereitung gelingt.\n\nBrasilien und Guatemala, mittlere Röstung.',
      ja: 'ミルクチョコレート、炒ったヘーゼルナッツ、ほのかな干しいちじく。どんな淹れ方でもおいしく仕上がります。\n\nブラジル、グアテマラ。中煎り。',
    },
    variants: bags('HOUSE', [1600, 1100, 1250, 1800], [5200, 3600, 4100, 5900]),
  },
  {
    slug: 'ethiopia-guji',
    category,
    taxClass: 'reduced',
    featured: true,
    options,
    title: text('Ethiopia Guji', 'Äthiopien Guji', 'エチオピア グジ'),
    description: {
      en: 'Jasmine, white peach and bergamot, as delicate as tea. Best as a pour-over, and better still as it cools.\n\nWashed, grown at 2,100 m, light roast.',
      de: 'Jasmin, weißer Pfirsich und Bergamotte, zart wie Tee. Am besten als Handfilter, und beim Abkühlen noch besser.\n\nGewaschen, auf 2.100 m gewachsen, helle Röstung.',
      ja: 'ジャスミン、白桃、ベルガモット。紅茶のように繊細で、冷めるほどに甘さが増します。ハンドドリップでどうぞ。\n\nウォッシュト、標高2,100m。浅煎り。',
    },
    variants: bags('GUJI', [2100, 1450, 1650, 2400], [6800, 4700, 5400, 7800]),
  },
  {
    slug: 'colombia-huila',
    category,
    taxClass: 'reduced',
    options,
    title: text('Colombia Huila', 'Kolumbien Huila', 'コロンビア ウイラ'),
    description: {
      en: 'Red apple, caramel and a clean, sweet finish. The one we pour for people who say that they only like ordinary coffee.\n\nWashed, grown at 1,750 m, medium-light roast.',
      de: 'Roter Apfel, Karamell und ein klarer, süßer Abgang. Für alle, die sagen, sie mögen nur ganz normalen Kaffee.\n\nGewaschen, auf 1.750 m gewachsen, mittelhelle Röstung.',
      ja: '赤りんごとキャラメル、澄んだ甘い余韻。「普通のコーヒーが好き」という方にこそおすすめです。\n\nウォッシュト、標高1,750m。中浅煎り。',
    },
    variants: bags('HUILA', [1850, 1300, 1450, 2100], [6000, 4200, 4700, 6800]),
  },
  {
    slug: 'ember-espresso',
    category,
    taxClass: 'reduced',
    options,
    title: text('Ember Espresso', 'Espresso Ember', 'エンバー エスプレッソ'),
    description: {
      en: 'Dark chocolate, treacle and black cherry, with the body to stand up to milk. Start with 18 g in and 36 g out.\n\nBrazil and Sumatra, dark roast.',
      de: 'Zartbitterschokolade, Melasse und Schwarzkirsche, mit genug Körper für Milch. Zum Einstieg: 18 g Kaffee auf 36 g Espresso.\n\nBrasilien und Sumatra, dunkle Röstung.',
      ja: 'ビターチョコレート、黒糖、ブラックチェリー。ミルクに負けないコクがあります。まずは粉18g、抽出量36gから。\n\nブラジル、スマトラ。深煎り。',
    },
    variants: bags('EMBER', [1700, 1200, 1350, 1950], [5500, 3900, 4400, 6300]),
  },
  {
    slug: 'nightfall-decaf',
    category,
    taxClass: 'reduced',
    options,
    title: text('Nightfall Decaf', 'Nightfall entkoffeiniert', 'ナイトフォール デカフェ'),
    description: {
      en: 'Cocoa, brown sugar and baked plum. All of the evening cup, and none of the lying awake.\n\nPeru, decaffeinated with water alone, medium roast.',
      de: 'Kakao, brauner Zucker und gebackene Pflaume. Die Tasse am Abend, ganz ohne Wachliegen.\n\nPeru, nur mit Wasser entkoffeiniert, mittlere Röstung.',
      ja: 'ココア、ブラウンシュガー、焼いたプラム。眠りを気にせず楽しめる、夜の一杯です。\n\nペルー。水だけでカフェインを除去。中煎り。',
    },
    variants: bags('DECAF', [1750, 1250, 1400, 2000], [5700, 4000, 4500, 6500]),
  },
];

/** Both sizes of a coffee, in every grind. */
function bags(name: string, small: Amounts, large: Amounts): DemoProduct['variants'] {
  const sizes = [
    { code: '250', label: text('250 g', '250 g', '250g'), price: small },
    { code: '1000', label: text('1 kg', '1 kg', '1kg'), price: large },
  ];
  return sizes.flatMap((size) =>
    grinds.map((grind) => ({
      sku: `${name}-${size.code}-${grind.code}`,
      options: [size.label, grind.label],
      stock: 500,
      price: size.price,
    })),
  );
}
