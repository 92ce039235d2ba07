import { text, type DemoProduct } from './demo-product';

const category = { slug: 'ceramics', name: text('Ceramics', 'Keramik', 'うつわ') };

export const ceramics: DemoProduct[] = [
  {
    slug: 'everyday-mug',
    category,
    featured: true,
    title: text('Everyday Mug', 'Alltagsbecher', '毎日のマグ'),
    description: {
      en: 'The mug you reach for first. Speckled stoneware, dipped in an oat-white glaze and left bare at the foot, with a handle that takes three fingers.\n\nHolds 350 ml. Safe in the dishwasher and the microwave.',
      de: 'Der Becher, nach dem man zuerst greift. Gesprenkeltes Steinzeug, in haferweiße Glasur getaucht und am Fuß roh belassen, mit einem Henkel für drei Finger.\n\nFasst 350 ml. Für Spülmaschine und Mikrowelle geeignet.',
      ja: 'つい手が伸びる、いつものマグ。鉄点の浮かぶ陶器に生成りの釉薬をかけ、裾は土の肌を残しました。持ち手には指が3本入ります。\n\n容量350ml。食洗機・電子レンジ対応。',
    },
    variants: [{ sku: 'MUG-EVERYDAY', stock: 900, price: [2400, 2000, 2300, 3300] }],
  },
  {
    slug: 'breakfast-bowl',
    category,
    options: [text('Glaze', 'Glasur', '釉薬')],
    title: text('Breakfast Bowl', 'Frühstücksschale', '朝ごはんのボウル'),
    description: {
      en: 'Deep enough for porridge, and light enough to cup in one hand. The glaze pools towards the foot, so no two are quite alike.\n\n15 cm across. Safe in the dishwasher.',
      de: 'Tief genug für Porridge und leicht genug für eine Hand. Die Glasur sammelt sich zum Fuß hin, deshalb gleicht keine Schale der anderen.\n\n15 cm Durchmesser. Spülmaschinenfest.',
      ja: 'スープにも十分な深さで、片手に収まる軽さ。釉薬が高台に向かって流れるため、一つひとつ表情が異なります。\n\n直径15cm。食洗機対応。',
    },
    variants: [
      {
        sku: 'BOWL-SAGE',
        options: [text('Sage', 'Salbei', 'セージ')],
        stock: 300,
        price: [2800, 2300, 2700, 3850],
      },
      {
        sku: 'BOWL-OAT',
        options: [text('Oat', 'Hafer', '生成り')],
        stock: 300,
        price: [2800, 2300, 2700, 3850],
      },
      {
        sku: 'BOWL-INDIGO',
        options: [text('Indigo', 'Indigo', '藍')],
        stock: 0,
        price: [2800, 2300, 2700, 3850],
      },
    ],
  },
  {
    slug: 'wood-fired-teapot',
    category,
    kind: 'preorder',
    featured: true,
    title: text('Wood-Fired Teapot', 'Teekanne aus dem Holzbrand', '薪窯の土瓶'),
    description: {
      en: 'Three days in the wood kiln leave ash and flame marks on every pot. It has a bent cane handle and a strainer cut into the clay.\n\nHolds 700 ml. Made to order: it ships after the next firing, in about six weeks.',
      de: 'Drei Tage im Holzofen hinterlassen auf jeder Kanne Spuren von Asche und Flamme. Mit Bügel aus Rattan und einem in den Ton geschnittenen Sieb.\n\nFasst 700 ml. Auf Vorbestellung: Versand nach dem nächsten Brand, in etwa sechs Wochen.',
      ja: '薪窯で三日間焼き、灰と炎の跡をそのまま景色にしました。籐の持ち手と、共土の茶こし付き。\n\n容量700ml。予約商品です。次の窯出しのあと、約6週間で発送します。',
    },
    variants: [{ sku: 'TEAPOT-WOOD', stock: 200, price: [12000, 9800, 11500, 16500] }],
  },
  {
    slug: 'espresso-cups',
    category,
    title: text('Espresso Cups, Pair', 'Espressotassen, 2er-Set', 'エスプレッソカップ 2客組'),
    description: {
      en: 'Two thick-walled cups that keep a short coffee hot, rounded inside so that the crema stays whole. Saucers included.\n\nEach holds 80 ml. Safe in the dishwasher.',
      de: 'Zwei dickwandige Tassen, die den kleinen Kaffee heiß halten, innen gerundet, damit die Crema ganz bleibt. Mit Untertassen.\n\nJe 80 ml. Spülmaschinenfest.',
      ja: '厚手で冷めにくく、丸い底がクレマをきれいに保ちます。ソーサー付きの2客組。\n\n容量各80ml。食洗機対応。',
    },
    variants: [
      {
        sku: 'CUPS-ESPRESSO',
        stock: 400,
        price: [3200, 2600, 3000, 4400],
        was: [3800, 3200, 3600, 5280],
      },
    ],
  },
  {
    slug: 'coffee-canister',
    category,
    title: text('Coffee Canister', 'Kaffeedose', 'コーヒーキャニスター'),
    description: {
      en: 'Keeps light and air away from your beans. The oak lid closes on a silicone seal with a small, satisfying sigh.\n\nHolds 500 g of coffee. Wash the lid by hand.',
      de: 'Hält Licht und Luft von den Bohnen fern. Der Eichendeckel schließt mit Silikondichtung und einem leisen Seufzer.\n\nFür 500 g Kaffee. Deckel von Hand spülen.',
      ja: '光と空気から豆を守ります。オーク材のふたはシリコンパッキン付きで、すっと閉まります。\n\nコーヒー豆500g用。ふたは手洗いしてください。',
    },
    variants: [{ sku: 'CANISTER', stock: 250, price: [4200, 3500, 3900, 5500] }],
  },
  {
    slug: 'bud-vase',
    category,
    title: text('Bud Vase', 'Kleine Vase', '一輪挿し'),
    description: {
      en: 'For one stem from the garden or the roadside. Thrown from the last of a day’s clay, so there are only ever a few.\n\n14 cm tall, and glazed inside to hold water.',
      de: 'Für einen Zweig aus dem Garten oder vom Wegrand. Aus dem letzten Ton des Tages gedreht, daher gibt es immer nur wenige.\n\n14 cm hoch, innen glasiert und wasserdicht.',
      ja: '庭や道ばたの一枝のために。その日の残りの土で挽くため、数はいつもわずかです。\n\n高さ14cm。内側にも釉薬をかけています。',
    },
    variants: [{ sku: 'VASE-BUD', stock: 3, price: [3400, 2800, 3200, 4620] }],
  },
];
