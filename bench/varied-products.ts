import { Dice } from '../scripts/chaos/dice';

const VOCABULARY = 40_000;
const SIZES = ['Small', 'Medium', 'Large'];

/** Words that no other product has, each with the number of its products at any size of shop. */
const PLANTED = { lantern: 10, hammock: 200 };

/**
 * A catalogue as CSV, in which no two products are alike. Its made-up words are as unevenly used as
 * real ones: a few are everywhere, and most are rare.
 */
export function variedProducts(count: number): string {
  const dice = new Dice('products');
  const syllables = [...'bdfgklmnprstvz'].flatMap((first) =>
    ['a', 'e', 'i', 'o', 'u', 'ar', 'en', 'ol', 'is'].map((rest) => first + rest),
  );
  const vocabulary = Array.from({ length: VOCABULARY }, () =>
    Array.from({ length: 2 + dice.below(3) }, () => dice.pick(syllables)).join(''),
  );
  const word = () => vocabulary[Math.floor(VOCABULARY ** (dice.below(1e6) / 1e6))];
  const words = (length: number) => Array.from({ length }, word).join(' ');

  const rows = [
    'handle,title,description,category,vendor,tags,option1_name,option1_value,sku,price,stock',
  ];
  for (let number = 0; number < count; number++) {
    const planted = Object.entries(PLANTED).filter(([, hits]) => number % (count / hits) === 0);
    const title = [words(3), ...planted.map(([name]) => name)].join(' ');
    const labels = [
      vocabulary[dice.below(60)],
      vocabulary[dice.below(300)],
      `"${word()},${words(2)},${word()}"`,
    ];
    const product = [title, words(40 + dice.below(120)), ...labels, 'Size'];
    for (const [place, size] of SIZES.entries()) {
      const sku = `V${100_000 + number}-${size[0]}`;
      const own = place === 0 ? product : product.map(() => '');
      rows.push([`varied-${number}`, ...own, size, sku, 5 + dice.below(300), 10].join());
    }
  }
  return rows.join('\n');
}
