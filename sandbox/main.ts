import { startSandbox } from './server';

const { sandbox, stop } = await startSandbox(process.env).catch((error: unknown) => {
  console.error('The sandbox could not start.', error instanceof Error ? error.message : error);
  process.exit(1);
});

const { publicUrl, loopbackUrl, appUrl, region } = sandbox.config;
// A shop that passes browsers on to the sandbox does not pass them to the console.
const consoleUrl = publicUrl.startsWith(`${appUrl}/`) ? loopbackUrl : publicUrl;
console.log(`Amazon Pay sandbox (${region}): ${publicUrl}`);
console.log(
  `Sandbox console: ${consoleUrl}/_console?token=${encodeURIComponent(sandbox.controlToken)}`,
);

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => void stop().then(() => process.exit(0)));
}
