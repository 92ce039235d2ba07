import { text, type DemoProduct } from './demo-product';

const category = { slug: 'linens', name: text('Linens', 'Leinen', 'リネン') };

export const linens: DemoProduct[] = [
  {
    slug: 'tea-towels',
    category,
    featured: true,
    title: text(
      'Linen Tea Towels, Pair',
      'Leinen-Geschirrtücher, 2er-Set',
      'リネンのキッチンクロス 2枚組',
    ),
    description: {
      en: 'One striped and one plain, in washed linen that dries a glass without leaving lint. They soften with every wash.\n\n50 × 70 cm, with a hanging loop.',
      de: 'Eines gestreift, eines uni, aus gewaschenem Leinen, das Gläser fusselfrei trocknet. Mit jeder Wäsche werden sie weicher.\n\n50 × 70 cm, mit Aufhänger.',
      ja: 'ストライプと無地の2枚組。毛羽が残らず、グラスもすっきり拭けます。洗うたびに柔らかくなります。\n\n50×70cm、ループ付き。',
    },
    variants: [{ sku: 'TOWELS', stock: 500, price: [2600, 2200, 2500, 3520] }],
  },
  {
    slug: 'linen-apron',
    category,
    options: [text('Size', 'Größe', 'サイズ')],
    title: text('Linen Apron', 'Leinenschürze', 'リネンのエプロン'),
    description: {
      en: 'Heavy linen in the colour of fired clay, with a deep pocket and ties long enough to knot in front.\n\nMachine wash at 40 °C, and do not bother to iron.',
      de: 'Schweres Leinen in der Farbe von gebranntem Ton, mit tiefer Tasche und Bändern, die sich vorn binden lassen.\n\nBei 40 °C waschbar. Bügeln lohnt sich nicht.',
      ja: '素焼きの土の色に染めた厚手のリネン。深いポケットと、前で結べる長いひもが付いています。\n\n洗濯機で洗えます。アイロンは要りません。',
    },
    variants: [
      {
        sku: 'APRON-SM',
        options: [text('S/M', 'S/M', 'S/M')],
        stock: 200,
        price: [5800, 4800, 5500, 7920],
      },
      {
        sku: 'APRON-LXL',
        options: [text('L/XL', 'L/XL', 'L/XL')],
        stock: 200,
        price: [5800, 4800, 5500, 7920],
      },
    ],
  },
  {
    slug: 'linen-napkins',
    category,
    title: text(
      'Linen Napkins, Set of Four',
      'Leinenservietten, 4er-Set',
      'リネンのナプキン 4枚組',
    ),
    description: {
      en: 'Oat, sage, ochre and indigo, so that everyone knows which is theirs. Made for weekdays as much as for guests.\n\n42 × 42 cm, with mitred corners.',
      de: 'Hafer, Salbei, Ocker und Indigo, damit alle ihre eigene wiederfinden. Für den Alltag ebenso wie für Gäste.\n\n42 × 42 cm, mit Briefecken.',
      ja: '生成り、セージ、黄土、藍の4色で、自分の一枚がすぐわかります。普段の食卓にも、おもてなしにも。\n\n42×42cm、額縁仕立て。',
    },
    variants: [{ sku: 'NAPKINS', stock: 300, price: [3800, 3200, 3600, 5280] }],
  },
];
