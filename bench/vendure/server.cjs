// Vendure is not a dependency of the project, so this file runs only where NODE_PATH leads to it.
const { randomUUID } = require('node:crypto');
const { existsSync } = require('node:fs');
const vendure = require('@vendure/core');

const isNew = !existsSync(process.env.DATABASE_FILE);

const config = {
  apiOptions: { hostname: '127.0.0.1', port: Number(process.env.PORT), cors: false },
  authOptions: {
    tokenMethod: 'bearer',
    superadminCredentials: { identifier: 'superadmin', password: randomUUID() },
  },
  dbConnectionOptions: {
    type: 'better-sqlite3',
    database: process.env.DATABASE_FILE,
    synchronize: isNew,
    prepareDatabase(database) {
      database.pragma('journal_mode = WAL');
      database.pragma('synchronous = FULL');
    },
  },
  paymentOptions: { paymentMethodHandlers: [vendure.dummyPaymentHandler] },
  logger: new vendure.DefaultLogger({ level: vendure.LogLevel.Error }),
};

async function stock(app) {
  const handler = {
    code: vendure.dummyPaymentHandler.code,
    arguments: [{ name: 'automaticSettle', value: 'true' }],
  };
  await app.get(vendure.Populator).populateInitialData({
    defaultLanguage: 'en',
    defaultZone: 'Americas',
    collections: [],
    countries: [{ name: 'United States', code: 'US', zone: 'Americas' }],
    taxRates: [{ name: 'Standard', percentage: 10 }],
    shippingMethods: [{ name: 'Standard', price: 500 }],
    paymentMethods: [{ name: 'dummy', handler }],
  });

  const context = await app.get(vendure.RequestContextService).create({ apiType: 'admin' });
  for (let number = 1; number <= 20; number++) {
    const name = `product-${number}`;
    const translations = [{ languageCode: 'en', name, slug: name, description: '' }];
    const { id: productId } = await app
      .get(vendure.ProductService)
      .create(context, { translations });
    const variant = { productId, sku: name, price: 1000, stockOnHand: 1e6, trackInventory: 'TRUE' };
    await app
      .get(vendure.ProductVariantService)
      .create(context, [{ ...variant, translations: [{ languageCode: 'en', name }] }]);
  }
}

void vendure.bootstrap(config, {
  onBeforeAppListen: (app) => isNew && app.init().then(() => stock(app)),
});
