import { startSandbox } from './server';

const { sandbox, stop } = await startSandbox(process.env).catch((error: unknown) => {
  console.error('The sandbox could not start.', error instanceof Error ? error.message : error);
  process.exit(1);
});

const { publicUrl, region } = sandbox.config;
console.log(`Amazon Pay sandbox (${region}): ${publicUrl}`);
console.log(
  `Sandbox console: ${publicUrl}/_console?token=${encodeURIComponent(sandbox.controlToken)}`,
);

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => void stop().then(() => process.exit(0)));
}
