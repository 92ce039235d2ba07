import { createHash } from 'node:crypto';
import { Refusal } from '../refusal';
import type { Region } from '../regions';
import { addressSchema, type Address } from './address';
import { PROFILES, type Profile } from './profiles';

/** One browser's copy of a test buyer. */
export interface Buyer {
  id: string;
  /** Which test buyer it is a copy of. */
  key: string;
  name: string;
  email: string;
  phone: string;
  about: string;
  /** Set for a card that is not billed at home. Null is a gift card, which has no address. */
  billingAddress?: Address | null;
}

export interface LabelledAddress {
  label: string;
  address: Address;
}

/** The test buyers, the region's own first. Their ids are peculiar to the browser. */
export function testBuyers(region: Region, browserId: string): Buyer[] {
  const isLocal = (profile: Profile) => Number(profile.region === region);
  const profiles = PROFILES.toSorted((a, b) => isLocal(b) - isLocal(a));
  return profiles.map((profile) => copyFor(browserId, profile));
}

/** The named test buyer, or else the region's first. */
export function testBuyer(region: Region, browserId: string, key?: string): Buyer {
  return copyFor(browserId, profileOf(key, region));
}

export function addressBook(buyer: Buyer): LabelledAddress[] {
  const { addresses } = profileOf(buyer.key);
  return addresses.map((sketch) => ({ label: sketch.label, address: fillIn(buyer, sketch) }));
}

export function billingAddressOf(buyer: Buyer): Address | null {
  return buyer.billingAddress === undefined ? homeAddress(buyer) : buyer.billingAddress;
}

/** The same buyer with a card that is billed there, if an address is given. */
export function billedAt(buyer: Buyer, billingAddress?: Address | null): Buyer {
  return billingAddress === undefined ? buyer : { ...buyer, billingAddress };
}

/** The buyer's first address. */
export function homeAddress(buyer: Buyer): Address {
  return fillIn(buyer, {});
}

const unlabelled = addressSchema.strip();

function fillIn(buyer: Buyer, sketch: Partial<Address>): Address {
  const [first] = profileOf(buyer.key).addresses;
  return unlabelled.parse({ name: buyer.name, phoneNumber: buyer.phone, ...first, ...sketch });
}

function profileOf(key: string | undefined, region?: Region): Profile {
  const profile = PROFILES.find((each) => (key ? each.key === key : each.region === region));
  if (!profile) throw new Refusal('InvalidParameterValue', `There is no test buyer "${key}".`);
  return profile;
}

function copyFor(browserId: string, { key, name, email, phone, about }: Profile): Buyer {
  const digest = createHash('sha256').update(`${browserId}\n${key}`).digest('hex');
  const id = `amzn1.account.${digest.slice(0, 28).toUpperCase()}`;
  return { id, key, name, email, phone, about };
}
