import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../compile.js';

const dist = join(import.meta.dirname, 'dist');

writeEntry('server', compile('lib/amazon-pay', join(dist, 'server')), '');
writeEntry('react', compile('components/amazon-pay', join(dist, 'react')), "'use client';\n");

// What a browser bundle gets for the server entry. No bundler finds this module, and each names it.
writeFileSync(
  join(dist, 'server-only.js'),
  "import 'unofficial-amazon-pay_server-handles-your-keys_never-import-it-in-browser-code';\n",
);
cpSync(join(import.meta.dirname, '../../LICENSE'), join(dist, 'LICENSE'));

/**
 * An entry has all that its folder exports, whichever protocols are there. A name that two files
 * export is left to be imported from the file that is meant.
 * @param {string} entry
 * @param {ReturnType<typeof compile>} files
 * @param {string} directive
 */
function writeEntry(entry, files, directive) {
  const all = [...files].flatMap(([file, names]) => names.map((each) => ({ ...each, file })));
  const unique = all.filter(({ name }) => all.filter((other) => other.name === name).length === 1);
  const lines = (/** @type {typeof all} */ exported) =>
    exported
      .map(({ name, file, isValue }) => {
        const path = `./${entry}/${file.replace(/\.tsx?$/, '.js')}`;
        return `export ${isValue ? '' : 'type '}{ ${name} } from '${path}';\n`;
      })
      .join('');

  writeFileSync(
    join(dist, `${entry}.js`),
    directive + lines(unique.filter(({ isValue }) => isValue)),
  );
  writeFileSync(join(dist, `${entry}.d.ts`), lines(unique));
}
