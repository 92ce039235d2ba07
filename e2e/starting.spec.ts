import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { readSettings } from '@/lib/settings';
import { SandboxControl } from '@/scripts/clients/sandbox-control';
import { Shopper } from '@/scripts/clients/shopper';
import { TEST_STORE } from '@/scripts/stack/build';
import { temporaryEnvironment, withBlanks } from '@/scripts/stack/environment';
import { Server } from '@/scripts/stack/server';

for (const [command, ...flags] of [['npm start'], ['npm run dev', '--dev']]) {
  test(`the script of ${command} brings up a shop that takes an order`, async () => {
    test.slow(flags.includes('--dev'), 'It compiles each route on its first request.');
    const env = await temporaryEnvironment(TEST_STORE);
    const { appUrl: url, sandbox, adminPassword } = readSettings(env);
    const args = ['scripts/launch.js', 'scripts/start.ts', ...flags];
    const logFile = join(env.DATA_DIR, 'start.log');
    const server = new Server({
      name: command,
      url,
      healthPath: '/api/health',
      args,
      env: withBlanks(env),
      logFile,
    });

    try {
      await server.start();
      const shopper = new Shopper(url);
      expect(await shopper.call('GET', '/products/everyday-mug')).toContain('Everyday Mug');
      await shopper.addToCart('MUG-EVERYDAY');
      const control = new SandboxControl(sandbox.url, sandbox.controlToken);
      const number = await shopper.pay(control);
      expect(await shopper.order(number)).toMatchObject({ status: 'confirmed' });
      // Its diagram quotes the source.
      expect(await shopper.call('GET', `/orders/${number}`)).toContain('lib/payments/');
      expect(server.logs()).toContain(adminPassword);
    } finally {
      await server.stop();
      rmSync(env.DATA_DIR, { recursive: true });
    }
  });
}
