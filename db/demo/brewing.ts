import { text, type DemoProduct } from './demo-product';

const category = { slug: 'brewing', name: text('Brewing', 'Zubereitung', '抽出器具') };

export const brewing: DemoProduct[] = [
  {
    slug: 'gooseneck-kettle',
    category,
    featured: true,
    title: text('Gooseneck Kettle', 'Schwanenhalskessel', '細口ドリップケトル'),
    description: {
      en: 'Pours a thread of water exactly where you point it. Enamelled steel, with a walnut handle that stays cool.\n\nHolds 900 ml. For gas, electric and induction hobs.',
      de: 'Gießt einen feinen Strahl genau dorthin, wo er hinsoll. Emaillierter Stahl mit einem Griff aus Nussbaum, der kühl bleibt.\n\nFasst 900 ml. Für Gas, Elektro und Induktion.',
      ja: '狙ったところへ、糸のように細く注げます。ほうろうの本体に、熱くなりにくいウォールナットの持ち手。\n\n容量900ml。ガス火・IH対応。',
    },
    variants: [{ sku: 'KETTLE', stock: 400, price: [7800, 6500, 7500, 11000] }],
  },
  {
    slug: 'ceramic-dripper',
    category,
    featured: true,
    options: [text('Size', 'Größe', 'サイズ')],
    title: text('Ceramic Dripper', 'Keramik-Handfilter', '陶器のドリッパー'),
    description: {
      en: 'A fluted cone that holds its heat and drains evenly. It sits on any of our mugs, or on the glass server.\n\nTakes cone filters. Safe in the dishwasher.',
      de: 'Ein gerillter Kegel, der die Wärme hält und gleichmäßig abläuft. Passt auf unsere Becher und auf die Glaskanne.\n\nFür Kegelfilter. Spülmaschinenfest.',
      ja: '熱を逃がさず、むらなく落ちる、しのぎ模様の円すい形。マグにもガラスサーバーにも載せられます。\n\n円すい形フィルター用。食洗機対応。',
    },
    variants: [
      {
        sku: 'DRIPPER-2',
        options: [text('1–2 cups', '1–2 Tassen', '1〜2杯用')],
        stock: 350,
        price: [2900, 2400, 2800, 3960],
      },
      {
        sku: 'DRIPPER-4',
        options: [text('3–4 cups', '3–4 Tassen', '3〜4杯用')],
        stock: 350,
        price: [3400, 2800, 3300, 4620],
      },
    ],
  },
  {
    slug: 'hand-grinder',
    category,
    title: text('Hand Grinder', 'Handmühle', '手挽きミル'),
    description: {
      en: 'Steel burrs, a beech body and forty clicks from espresso to French press. A cup’s worth takes half a minute.\n\nHolds 30 g of beans. Comes apart without tools.',
      de: 'Stahlmahlwerk, Buchenholz und vierzig Klicks von Espresso bis French Press. Eine Tasse ist in einer halben Minute gemahlen.\n\nFür 30 g Bohnen. Ohne Werkzeug zerlegbar.',
      ja: 'ステンレス刃とブナ材のボディ。極細挽きから粗挽きまで40段階、一杯分なら30秒ほどで挽けます。\n\n豆30gまで。工具なしで分解できます。',
    },
    variants: [{ sku: 'GRINDER', stock: 200, price: [9500, 7900, 8900, 13200] }],
  },
  {
    slug: 'glass-server',
    category,
    title: text('Glass Server', 'Glaskanne', 'ガラスサーバー'),
    description: {
      en: 'Heatproof glass with a cork collar, a lip that does not drip, and a mark for every cup.\n\nHolds 600 ml. Untie the collar before washing.',
      de: 'Hitzebeständiges Glas mit Korkmanschette, tropffreiem Ausguss und einem Strich für jede Tasse.\n\nFasst 600 ml. Manschette vor dem Spülen abnehmen.',
      ja: 'コルクの持ち手を巻いた耐熱ガラス製。液だれしにくい注ぎ口と、一杯ごとの目盛り付き。\n\n容量600ml。洗うときはコルクを外してください。',
    },
    variants: [{ sku: 'SERVER', stock: 300, price: [3600, 2900, 3400, 4950] }],
  },
  {
    slug: 'french-press',
    category,
    title: text('French Press', 'French Press', 'フレンチプレス'),
    description: {
      en: 'Coarse coffee, hot water, four minutes. A double mesh keeps the cup clean, and the brass frame darkens handsomely with use.\n\nHolds 800 ml, or three mugs.',
      de: 'Grober Kaffee, heißes Wasser, vier Minuten. Ein Doppelsieb hält die Tasse klar, und das Messing dunkelt mit den Jahren schön nach.\n\nFasst 800 ml, genug für drei Becher.',
      ja: '粗挽きの粉にお湯を注いで4分。二重のメッシュで微粉が少なく、真鍮の枠は使うほどに味わいが増します。\n\n容量800ml（マグ約3杯分）。',
    },
    variants: [
      { sku: 'PRESS', stock: 250, price: [4800, 3900, 4500, 6600], was: [5800, 4800, 5500, 7920] },
    ],
  },
  {
    slug: 'paper-filters',
    category,
    title: text('Paper Filters', 'Papierfilter', 'ペーパーフィルター'),
    description: {
      en: 'A hundred unbleached cone filters that taste of nothing at all. Rinse, brew, and compost with the grounds.\n\nThey fit both sizes of our dripper.',
      de: 'Hundert ungebleichte Kegelfilter, die nach gar nichts schmecken. Ausspülen, aufbrühen und mit dem Kaffeesatz kompostieren.\n\nPassend für beide Größen unseres Handfilters.',
      ja: '紙のにおいが出にくい、無漂白の円すい形フィルター100枚入り。使用後は粉と一緒に堆肥にできます。\n\n当店のドリッパー両サイズに対応。',
    },
    variants: [{ sku: 'FILTERS-100', stock: 900, price: [999, 799, 899, 990] }],
  },
  {
    slug: 'lever-espresso-machine',
    category,
    title: text(
      'Lever Espresso Machine',
      'Handhebel-Espressomaschine',
      'レバー式エスプレッソマシン',
    ),
    description: {
      en: 'No pump and no screen: a brass boiler, a gauge and your own arm. It takes a week to learn, and every part can be replaced.\n\n51 mm basket, 800 ml boiler. Tamper included.',
      de: 'Keine Pumpe, kein Display: ein Messingkessel, ein Manometer und der eigene Arm. In einer Woche gelernt, und jedes Teil ist austauschbar.\n\n51-mm-Sieb, 800-ml-Kessel. Mit Tamper.',
      ja: 'ポンプも液晶もなく、あるのは真鍮のボイラーと圧力計、そして自分の腕だけ。すべての部品を交換でき、長く使えます。\n\nバスケット51mm、ボイラー800ml。タンパー付き。',
    },
    variants: [{ sku: 'LEVER-MACHINE', stock: 100, price: [64000, 54000, 62000, 88000] }],
  },
];
