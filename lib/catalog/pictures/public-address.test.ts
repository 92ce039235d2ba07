import { expect, test } from 'vitest';
import { isPublicAddress } from './public-address';

// Addresses are only compared here. Nothing connects to them.

test.each([
  ...['0.0.0.0', '10.1.2.3', '100.64.0.1', '127.0.0.1', '127.255.0.9', '169.254.1.1'],
  ...['172.16.0.0', '172.31.255.255', '192.168.1.1', '198.19.0.1', '224.0.0.1', '255.255.255.255'],
  ...['::', '::1', '::ffff:127.0.0.1', '::ffff:a00:1', '::10.0.0.1', '64:ff9b::a00:1'],
  ...['2002:a00:1::', '2001::1', '2001:db8::1', 'fc00::1', 'fd12::1', 'fe80::1%eth0', 'ff02::1'],
  ...['', 'localhost', '127.1', '2130706433'],
])('%j is not public', (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

test.each([
  '9.255.255.255',
  '11.0.0.0',
  '100.128.0.0',
  '172.15.255.255',
  '172.32.0.0',
  '223.255.255.255',
  '2600::1',
  '2a00::1',
])('%s is public', (address) => {
  expect(isPublicAddress(address)).toBe(true);
});
