import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toldBy } from './told';

const status = (name, state, reason = '') =>
  `<${name}Status><State>${state}</State><ReasonCode>${reason}</ReasonCode></${name}Status>`;
const about = (name, content) =>
  `<${name}Notification><${name}Details>${content}</${name}Details></${name}Notification>`;
const told = (xml) => toldBy(JSON.stringify({ NotificationData: xml }));

const captured = about(
  'Authorization',
  `${status('Authorization', 'Closed', 'MaxCapturesProcessed')}<IdList><Id>C1</Id></IdList>`,
);

test('an authorization that its capture has closed tells only that there is that capture', () => {
  expect(told(captured)).toEqual({ state: 'capturing', reason: null, ids: ['C1'] });
});

test('a warning is kept beside the state', () => {
  const xml = about('Capture', status('Capture', 'Completed', 'StopShipmentAtypicalAuth'));
  expect(told(xml)).toEqual({ state: 'captured', reason: 'StopShipmentAtypicalAuth', ids: [] });
});

test.each([
  ['Authorization', 'Closed', 'SomethingNew'],
  ['Authorization', 'Closed', 'MaxCapturesProcessed'],
  ['Capture', 'Frozen', ''],
  ['Refund', 'Frozen', ''],
])('a %s that is %s %s tells nothing, and so is read', (name, state, reason) => {
  expect(told(about(name, status(name, state, reason)))).toBeUndefined();
});

test('nor does a message that is cut short, or any other text', () => {
  fc.assert(
    fc.property(fc.nat(captured.length - 1), fc.string(), (length, text) => {
      expect(told(captured.slice(0, length))).toBeUndefined();
      expect([told(text), toldBy(text)]).toEqual([undefined, undefined]);
    }),
  );
});
