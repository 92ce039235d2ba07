import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../compile.js';

const project = join(import.meta.dirname, '../..');
const dist = join(import.meta.dirname, 'dist');

compile('sandbox', dist);
cpSync(join(project, 'sandbox'), dist, {
  recursive: true,
  filter: (path) => !/\.tsx?$/.test(path),
});
cpSync(join(project, 'LICENSE'), join(dist, 'LICENSE'));
writeFileSync(join(dist, 'command.js'), "#!/usr/bin/env node\nimport './main.js';\n", {
  mode: 0o755,
});
