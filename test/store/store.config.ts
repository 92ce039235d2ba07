import type { StoreConfig } from '@/lib/pricing/store-config';

// Gift wrap is pictured by a file of the shop's, and this is the one that every fork keeps.
const image = '/icon.svg';

// The store that tests run on, so that a fork can change its own freely.
export const store: StoreConfig = {
  name: 'Kiln & Kettle',
  email: 'hello@kiln-and-kettle.example',
  merchantMail: {
    to: 'orders@kiln-and-kettle.example',
    kinds: ['order', 'hold', 'dispute', 'return', 'cancellation', 'expiry', 'dead-job', 'problem'],
  },
  points: { earnedPer: 100, worth: 5 },
  cancelWithinMinutes: 60,
  returnWithinDays: 30,
  lowStock: 5,

  regions: {
    us: {
      seller: {
        name: 'Kiln & Kettle LLC',
        address: ['1 Example Street', 'Seattle, WA 98101', 'United States'],
        taxNumber: '00-0000000',
        register: 'Registered in Washington, UBI 000 000 000',
        phone: '+1 206 555 0100',
      },
      shipsTo: ['US'],
      restrictions: ['RestrictPOBoxes'],
      delivery: [
        { id: 'standard', name: 'Standard', price: 595, freeFrom: 7500, days: [3, 5] },
        { id: 'express', name: 'Express', price: 1495, days: [1, 2] },
      ],
      giftWraps: [
        { id: 'kraft', name: 'Kraft paper and twine', price: 350, image },
        { id: 'cloth', name: 'Indigo cloth', price: 800, image },
      ],
      tax: {
        included: false,
        onDelivery: false,
        percent: {
          'US-WA': 10.25,
          'US-NY': 8.875,
          'US-CA': 7.25,
          'US-IL': 6.25,
          'US-TX': 6.25,
          US: 0,
        },
        home: 'US-WA',
      },
    },
    uk: {
      seller: {
        name: 'Kiln & Kettle Ltd',
        address: ['1 Example Street', 'London', 'EC1A 1AA', 'United Kingdom'],
        taxNumber: 'GB000000000',
        register: 'Registered in England and Wales, no. 00000000',
        phone: '+44 20 7946 0000',
      },
      shipsTo: ['GB'],
      delivery: [
        { id: 'standard', name: 'Standard', price: 395, freeFrom: 5000, days: [2, 4] },
        { id: 'express', name: 'Next day', price: 795, days: [1, 1] },
      ],
      giftWraps: [
        { id: 'kraft', name: 'Kraft paper and twine', price: 300, image },
        { id: 'cloth', name: 'Indigo cloth', price: 650, image },
      ],
      tax: { included: true, onDelivery: true, percent: { GB: 20 }, home: 'GB' },
    },
    de: {
      seller: {
        name: 'Kiln & Kettle GmbH',
        address: ['Musterstraße 1', '10115 Berlin', 'Deutschland'],
        taxNumber: 'DE000000000',
        register: 'Amtsgericht Musterstadt, HRB 00000',
        representative: 'Erika Mustermann',
        phone: '+49 30 23125000',
      },
      shipsTo: ['DE', 'AT', 'ES'],
      restrictions: ['RestrictPackstations'],
      delivery: [
        { id: 'standard', name: 'Standardversand', price: 490, freeFrom: 6000, days: [2, 4] },
        { id: 'express', name: 'Expressversand', price: 1190, days: [1, 2] },
      ],
      giftWraps: [
        { id: 'kraft', name: 'Packpapier mit Kordel', price: 350, image },
        { id: 'cloth', name: 'Indigotuch', price: 750, image },
      ],
      tax: {
        included: true,
        onDelivery: true,
        percent: { DE: 19, AT: 20, ES: 21, 'ES-GC': 0, 'ES-TF': 0, 'ES-CE': 0, 'ES-ML': 0 },
        classes: { reduced: { DE: 7, ES: 10 } },
        home: 'DE',
      },
    },
    jp: {
      seller: {
        name: '株式会社Kiln & Kettle',
        address: ['〒100-0001', '東京都千代田区見本町1-1'],
        taxNumber: 'T0000000000000',
        representative: '見本 花子',
        phone: '03-0000-0000',
      },
      shipsTo: ['JP'],
      delivery: [
        { id: 'standard', name: '通常配送', price: 600, freeFrom: 8000, days: [2, 4] },
        { id: 'express', name: 'お急ぎ便', price: 1100, days: [1, 1] },
      ],
      giftWraps: [
        { id: 'kraft', name: 'クラフト紙と麻ひも', price: 330, image },
        { id: 'cloth', name: '藍染めの風呂敷', price: 880, image },
      ],
      tax: {
        included: true,
        onDelivery: true,
        percent: { JP: 10 },
        classes: { reduced: { JP: 8 } },
        home: 'JP',
      },
    },
  },
};
