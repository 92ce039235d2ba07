import { expect, test } from 'vitest';
import { readableBody, readableRequest } from './wire-text';

test('a form gets a line for each parameter, decoded', () => {
  expect(readableRequest('POST /mws\naccept: */*\n\nAction=Refund&Note=50%25%20%26%20more')).toBe(
    'POST /mws\naccept: */*\n\nAction=Refund\nNote=50% & more',
  );
});

test('XML is indented by depth', () => {
  expect(readableBody('<?xml version="1.0"?><A x="y/z"><B>1</B><C/><D><E>2</E></D></A>')).toBe(
    '<?xml version="1.0"?>\n<A x="y/z">\n  <B>1</B>\n  <C/>\n  <D>\n    <E>2</E>\n  </D>\n</A>',
  );
});

test('the XML in a notification is shown below its JSON', () => {
  expect(readableBody(JSON.stringify({ NotificationData: '<A><B>1</B></A>' }))).toBe(
    '{\n  "NotificationData": "↓"\n}\n\n<A>\n  <B>1</B>\n</A>',
  );
});

test.each(['{"cut": "sho…', 'Bad Gateway', ''])('%j stays as it is', (body) => {
  expect(readableBody(body)).toBe(body);
});

test('fields that were never encoded keep their signs', () => {
  expect(readableBody('Status=OK&OrderDesc=Mug + 100% linen & tea&Code=0')).toBe(
    'Status=OK\nOrderDesc=Mug + 100% linen & tea\nCode=0',
  );
});
