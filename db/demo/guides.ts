import { PLENTY, text, type DemoProduct } from './demo-product';

const category = { slug: 'guides', name: text('Guides', 'Anleitungen', 'ガイド') };

export const guides: DemoProduct[] = [
  {
    slug: 'pour-over-guide',
    category,
    kind: 'digital',
    download: 'pour-over-guide.txt',
    title: text('Pour-Over Pocket Guide', 'Kleine Handfilter-Schule', 'ハンドドリップの手引き'),
    description: {
      en: 'One dependable recipe, and what to change when the cup is sour, bitter or thin.\n\nA text file in English, German and Japanese, yours to download once paid.',
      de: 'Ein verlässliches Rezept und was zu ändern ist, wenn der Kaffee sauer, bitter oder dünn schmeckt.\n\nEine Textdatei auf Deutsch, Englisch und Japanisch, nach der Zahlung zum Herunterladen.',
      ja: '頼れる基本のレシピと、酸っぱい・苦い・薄いと感じたときの直し方をまとめました。\n\n日本語・英語・ドイツ語のテキストファイル。お支払い後にダウンロードできます。',
    },
    variants: [{ sku: 'GUIDE-POUR-OVER', stock: PLENTY, price: [600, 500, 600, 880] }],
  },
  {
    slug: 'brew-journal',
    category,
    kind: 'digital',
    download: 'brew-journal.csv',
    title: text('Brew Journal', 'Brühtagebuch', '抽出ノート'),
    description: {
      en: 'A spreadsheet for dose, water, time and taste, with starting points for five ways to brew. Change one thing a day.\n\nA CSV file, yours to download once paid.',
      de: 'Eine Tabelle für Menge, Wasser, Zeit und Geschmack, mit Startwerten für fünf Zubereitungen. Jeden Tag nur eine Sache ändern.\n\nEine CSV-Datei, nach der Zahlung zum Herunterladen.',
      ja: '粉量、湯量、時間、味を記録する表です。5つの淹れ方の目安付き。変えるのは一日に一つだけ。\n\nCSVファイル。お支払い後にダウンロードできます。',
    },
    variants: [{ sku: 'GUIDE-JOURNAL', stock: PLENTY, price: [400, 300, 400, 550] }],
  },
];
