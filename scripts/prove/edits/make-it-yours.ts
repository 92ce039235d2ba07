import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { edit } from '../support/edit';
import { run } from '../support/run';
import { rewordMessages } from './reword';

const PRODUCTS = `title,sku,price,stock,category,tax_class
Messingklingel,KLINGEL,18.90,40,Zubehör,standard
Radkarte Alpen,KARTE,12.00,25,Karten,books
`;

const WHEEL = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><circle cx="12" cy="12" r="9" fill="none" stroke="#1d4f91" stroke-width="3"/></svg>\n`;

/** Turns a copy into a bicycle shop, by every edit that docs/forking.md names. */
export async function makeItYours(copy: string): Promise<void> {
  const write = (file: string, text: string) => writeFile(join(copy, file), text);

  cpSync(join(import.meta.dirname, 'store.config.ts'), join(copy, 'store.config.ts'));
  await write('.env', 'AMAZON_PAY_REGION=de\nAMAZON_PAY_CHECKOUT=redirect\n');
  await rewordMessages(join(copy, 'messages'));
  changeTheme(copy);
  changeLogoAndHome(copy);
  await write('app/icon.svg', WHEEL);

  run(copy, 'npm', 'run', 'catalog', '--', 'empty');
  deleteDemo(copy);
  await write('public/products/hero.svg', WHEEL);
  await write('products.csv', PRODUCTS);
  run(copy, 'npm', 'run', 'catalog', '--', 'import', 'products.csv', '--apply');
  run(copy, 'npx', 'prettier', '--write', '--log-level=warn', ...FORMATTED);
}

const FORMATTED = ['messages', 'db/demo', 'components/shell', 'components/catalog', '*.ts'];

function changeTheme(copy: string): void {
  const file = 'tailwind.config.ts';
  // Red for blue in every colour keeps them about as light, and so keeps their contrast.
  edit(copy, file, /#(\w\w)(\w\w)(\w\w)/g, '#$3$2$1');
  edit(copy, file, "display: 'Fraunces, ", "display: 'Palatino, ");
  edit(copy, file, /borderRadius: \{.*\}/, "borderRadius: { control: '0', card: '0.125rem' }");
}

function changeLogoAndHome(copy: string): void {
  edit(copy, 'components/shell/wordmark.tsx', /<path[^]*?\/>/, '<circle cx="10" cy="12" r="9" />');
  // Another headline, and other words on its button.
  const home = 'components/catalog/home.tsx';
  edit(copy, home, /\{words\.rich\(.*\n/, 'Alles fürs Rad\n');
  edit(copy, home, /(<LinkButton href="\/products"[^>]*>)/, '$1Jetzt: ');
}

/** Its products, codes, pictures and files, and the gift wrap's pictures with them. */
function deleteDemo(copy: string): void {
  const file = 'db/demo/catalog.ts';
  const shelves = /shelves: .* = \[(.*)\]/.exec(readFileSync(join(copy, file), 'utf8'))?.[1] ?? '';
  for (const shelf of shelves.split(', ')) {
    edit(copy, file, `import { ${shelf} } from './${shelf}';\n`, '');
    rmSync(join(copy, `db/demo/${shelf}.ts`));
  }
  edit(copy, file, shelves, '');
  edit(copy, file, /(codes: .* = )\[[^\]]*\]/, '$1[]');

  for (const folder of ['db/demo/downloads', 'public/gift-wrap']) {
    rmSync(join(copy, folder), { recursive: true });
  }
  for (const name of readdirSync(join(copy, 'public/products'))) {
    rmSync(join(copy, 'public/products', name));
  }
}
