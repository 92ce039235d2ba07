import { startWithSandbox } from './start.js';

const command = process.argv.includes('--dev') ? 'dev' : 'start';
const { url, sandbox, stop } = await startWithSandbox(command, Number(process.env.PORT || 3000));
console.log(`\nThe example: ${url}\nWhat Amazon sees: ${sandbox.consoleUrl}\n`);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);
