import { runCommand } from './command';
import { build } from './stack/build';

await runCommand(async (args) => build(args));
