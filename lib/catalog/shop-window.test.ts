import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { settings } from '@/lib/settings';
import { csvOf, run } from '@/test/catalog-import';
import { useDatabase } from '@/test/database';
import { en } from '@/test/words';
import { heroPicture, shopWords } from './shop-window';

useDatabase({ seed: true });

test('the demo’s words and drawing give way to the merchant’s products, but their own stays', async () => {
  // The checkout's drawing is the fork's to replace.
  const checkout = process.cwd();
  process.chdir(settings().dataDir);
  onTestFinished(() => process.chdir(checkout));
  mkdirSync('public/products', { recursive: true });
  const draw = (svg: string) => writeFileSync('public/products/hero.svg', svg);
  const drawing = { src: '/products/hero.svg', isDrawing: true };

  draw('<svg data-demo=""/>');
  expect(await heroPicture()).toEqual(drawing);
  expect((await shopWords())('text')).toBe(en('shop.demoWords.text'));

  const image = 'https://pictures.example/bicycle.jpg';
  const bicycle = (n: number) => ({ title: `Bicycle ${n}`, sku: `B-${n}`, price: 300, image });
  await run(csvOf(...Array.from({ length: 30 }, (_, n) => bicycle(n))));
  expect(await heroPicture()).toEqual({ src: image, isDrawing: false });
  expect((await shopWords())('text')).toBe(en('shop.words.text'));

  draw('<svg/>');
  expect(await heroPicture()).toEqual(drawing);
});
