import { z } from 'zod';
import { text } from '../fields';

// The address that a buyer typed at the shop. Amazon trims each value, and writes two in capitals.

const WITH_STATE = ['US', 'JP'];
const WITHOUT_STATE = ['UK', 'GB', 'SG', 'AE', 'MX'];

const line = (limit: number) => z.string().trim().pipe(text(limit));
const required = (limit: number) => z.string().trim().min(1).pipe(text(limit));
const capitals = z.string().trim().toUpperCase();

export const addressDetails = z
  .strictObject({
    name: required(50),
    addressLine1: required(180),
    addressLine2: line(60).optional(),
    addressLine3: line(60).optional(),
    city: line(50).optional(),
    districtOrCounty: line(50).optional(),
    stateOrRegion: line(50).optional(),
    postalCode: capitals.min(1).pipe(text(20)),
    countryCode: capitals.regex(/^[A-Z]{2}$/, 'It must be an ISO 3166 code.'),
    phoneNumber: required(20),
  })
  .superRefine(({ city, stateOrRegion, countryCode }, context) => {
    const refuse = (field: string, verdict: string) =>
      context.addIssue({
        code: 'custom',
        path: [field],
        message: `It is ${verdict} in ${countryCode}.`,
      });
    if (!city && countryCode !== 'JP') refuse('city', 'required');
    if (!stateOrRegion && WITH_STATE.includes(countryCode)) refuse('stateOrRegion', 'required');
    if (stateOrRegion && WITHOUT_STATE.includes(countryCode))
      refuse('stateOrRegion', 'not supported');
  });
