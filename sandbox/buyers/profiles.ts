import type { Region } from '../regions';
import type { Address } from './address';

export interface Profile {
  key: string;
  region: Region;
  name: string;
  email: string;
  phone: string;
  /** What this buyer is good for testing. */
  about: string;
  /** Each is the first address with some fields changed. */
  addresses: [AddressSketch, ...AddressSketch[]];
}

type AddressSketch = Partial<Address> & { label: string };

/** Invented people, with the kinds of name and address that have broken real shops. */
export const PROFILES: Profile[] = [
  {
    key: 'tess',
    region: 'us',
    name: 'Tess Testbuyer',
    email: 'tess@example.com',
    phone: '206-555-0100',
    about: 'United States',
    addresses: [
      {
        label: 'Plain',
        addressLine1: '100 Example Street',
        city: 'Seattle',
        stateOrRegion: 'WA',
        postalCode: '98101',
        countryCode: 'US',
      },
      {
        label: 'Another state',
        addressLine1: '200 Sample Avenue',
        addressLine2: 'Apt 4B',
        city: 'New York',
        stateOrRegion: 'NY',
        postalCode: '10001',
      },
      {
        label: 'State spelt out',
        addressLine1: '300 Mock Road',
        city: 'Spokane',
        stateOrRegion: 'Washington',
        postalCode: '99201',
      },
      {
        label: 'State in lower case',
        addressLine1: '400 Dummy Lane',
        city: 'Tacoma',
        stateOrRegion: 'wa',
        postalCode: '98402-1234',
      },
      { label: 'Unreadable state', addressLine1: '500 Puzzle Place', stateOrRegion: 'Evergreen' },
      {
        label: 'Undeliverable',
        addressLine1: '1 Penguin Parade',
        city: 'Example Station',
        stateOrRegion: null,
        postalCode: '0000',
        countryCode: 'AQ',
      },
    ],
  },
  {
    key: 'twin',
    region: 'us',
    name: 'Toby Testtwin',
    email: 'tess@example.com',
    phone: '503-555-0101',
    about: 'A second account with the same e-mail as Tess',
    addresses: [
      {
        label: 'Plain',
        addressLine1: '600 Double Drive',
        city: 'Portland',
        stateOrRegion: 'OR',
        postalCode: '97201',
        countryCode: 'US',
      },
    ],
  },
  {
    key: 'sunarti',
    region: 'us',
    name: 'Sunarti',
    email: 'one-name@example.com',
    phone: '415-555-0102',
    about: 'A test buyer with a single name',
    addresses: [
      {
        label: 'Plain',
        addressLine1: '700 Placeholder Way',
        city: 'San Francisco',
        stateOrRegion: 'CA',
        postalCode: '94103',
        countryCode: 'US',
      },
    ],
  },
  {
    key: 'sam',
    region: 'uk',
    name: "Sam O'Sample",
    email: 'sam@example.org',
    phone: '020 7946 0000',
    about: 'United Kingdom',
    addresses: [
      {
        label: 'Plain',
        addressLine1: '10 Example Road',
        city: 'London',
        postalCode: 'N1 9GU',
        countryCode: 'GB',
      },
      {
        label: 'Three lines and a county',
        addressLine1: 'Flat 2',
        addressLine2: 'Specimen House',
        addressLine3: '20 Mock Mews',
        city: 'Bath',
        county: 'Somerset',
        postalCode: 'BA1 1AA',
      },
      {
        label: 'Undeliverable',
        addressLine1: '1 Penguin Parade',
        city: 'Example Station',
        postalCode: '0000',
        countryCode: 'AQ',
      },
    ],
  },
  {
    key: 'joerg',
    region: 'de',
    name: 'Jörg Müßig-Muster',
    email: 'joerg@example.net',
    phone: '030 23125000',
    about: 'Germany and its neighbours',
    addresses: [
      {
        label: 'Plain',
        addressLine1: 'Musterstraße 1',
        city: 'Berlin',
        postalCode: '10115',
        countryCode: 'DE',
      },
      {
        label: 'No first line',
        addressLine1: null,
        addressLine2: 'Lindenweg 14',
        city: 'Dresden',
        postalCode: '01067',
      },
      {
        label: 'First line is a space',
        addressLine1: ' ',
        addressLine2: 'Lindenweg 14',
        city: 'Köln',
        postalCode: '50667',
      },
      {
        label: 'Province without its accent',
        addressLine1: 'Calle Ejemplo 3',
        city: 'Cádiz',
        stateOrRegion: 'Cadiz',
        postalCode: '11001',
        countryCode: 'ES',
      },
      {
        label: 'Undeliverable: outside the EU',
        addressLine1: 'Beispielgasse 2',
        city: 'Zürich',
        postalCode: '8001',
        countryCode: 'CH',
      },
    ],
  },
  {
    key: 'hanako',
    region: 'jp',
    name: '架空　花子',
    email: 'hanako@example.com',
    phone: '03-0000-0000',
    about: 'Japan',
    addresses: [
      {
        label: 'Plain',
        addressLine1: '見本町1-2-3',
        city: '目黒区',
        stateOrRegion: '東京都',
        postalCode: '153-0064',
        countryCode: 'JP',
      },
      {
        label: 'No city',
        addressLine1: '大阪市北区架空町４－５－６　見本ビル７階',
        city: null,
        stateOrRegion: '大阪府',
        postalCode: '530-0001',
      },
      {
        label: 'Undeliverable',
        addressLine1: '1 Penguin Parade',
        city: 'Example Station',
        stateOrRegion: null,
        postalCode: '0000',
        countryCode: 'AQ',
      },
    ],
  },
];
