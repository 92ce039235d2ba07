import { expect, test } from 'vitest';
import { describeCall, sourceOf } from './source';

test('props are written as a person would write them', () => {
  expect(sourceOf('Button', { type: 'PwA', popup: false })).toBe(
    '<Button type="PwA" popup={false} />',
  );
  const design = { designMode: 'responsive' };
  expect(sourceOf('Wallet', { design, onSelect() {}, payload: { text: 'x'.repeat(80) } })).toBe(
    '<Wallet\n  design={{designMode: "responsive"}}\n  onSelect={onSelect}\n  payload={payload}\n/>',
  );
});

test('a call is logged without its tokens, however deep they lie', () => {
  const parameters = [
    { accessToken: 'Atza|secret', buyer: { buyerToken: 'secret' } },
    new Error('No'),
  ];
  expect(describeCall('onLogin', parameters)).toBe(
    'onLogin({"accessToken":"(hidden)","buyer":{"buyerToken":"(hidden)"}}, "No")',
  );
});
