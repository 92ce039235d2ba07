import type { StoreConfig } from '@/lib/pricing/store-config';

// It shares no figure, id or country with the starter's, and keeps one region.
export const store: StoreConfig = {
  name: 'Speiche',
  email: 'servus@speiche.example',
  merchantMail: { to: 'lager@speiche.example', kinds: ['dispute'] },
  points: { earnedPer: 250, worth: 2 },
  returnWithinDays: 14,

  regions: {
    de: {
      seller: {
        name: 'Speiche d.o.o.',
        address: ['Vzorčna ulica 7', '2000 Maribor'],
        taxNumber: 'SI00000001',
      },
      shipsTo: ['SI', 'IT'],
      delivery: [{ id: 'courier', name: 'Fahrradkurier', price: 777, days: [0, 3] }],
      giftWraps: [{ id: 'map', name: 'Alte Landkarte', price: 120, image: '/products/hero.svg' }],
      checkoutFields: [{ id: 'frame', label: 'Rahmennummer', example: 'R-1234', required: true }],
      tax: {
        included: true,
        onDelivery: false,
        percent: { SI: 22, IT: 22 },
        classes: { books: { SI: 5, IT: 4 } },
        home: 'SI',
      },
    },
  },
};
