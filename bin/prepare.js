import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { droppedFiles, root } from './dropped-files.js';
import { PACKED_RECORD, thisRelease, writeRecord } from './release.js';

// npm runs this before it packs the project, whether into a tarball or from a git address.
for (const { name, packed } of droppedFiles) cpSync(join(root, name), packed);
writeRecord(PACKED_RECORD, thisRelease());
