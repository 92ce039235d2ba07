import { expect, onTestFinished, test } from 'vitest';
import { listMails } from '@/db/mails';
import { changeSettings, useDatabase } from '@/test/database';
import { startMailServer } from '@/test/mail-server';
import { sendMail } from './send';

useDatabase();

const letter = {
  subject: 'Your order',
  heading: 'Thank you',
  paragraphs: ['It is on its way.'],
  action: { label: 'View your order', url: 'http://localhost/orders/1?key=a&b' },
};

async function outbox(key) {
  return (await listMails(100)).filter((mail) => mail.key === key);
}

async function useMailServer() {
  const { url, inbox, stop } = await startMailServer();
  onTestFinished(stop);
  onTestFinished(changeSettings({ SMTP_URL: url }));
  return inbox;
}

test('without a mail server, a mail is kept in the outbox, once', async () => {
  await Promise.all([1, 2].map(() => sendMail('kept', 'buyer@example.com', letter)));
  expect(await outbox('kept')).toMatchObject([{ recipient: 'buyer@example.com', sentAt: null }]);
});

test('a repeated job sends one mail, as text and as HTML', async () => {
  const inbox = await useMailServer();
  await sendMail('repeated', 'buyer@example.com', letter);
  await sendMail('repeated', 'buyer@example.com', letter);

  expect(inbox.recipients).toEqual(['RCPT TO:<buyer@example.com>']);
  expect(inbox.messages).toHaveLength(1);
  expect(inbox.messages[0]).toMatch(/Content-Type: text\/plain[^]*Content-Type: text\/html/);
});

test('a mail that the server turned away is sent by the next attempt', async () => {
  const inbox = await useMailServer();
  inbox.isBusy = true;
  await expect(sendMail('retried', 'buyer@example.com', letter)).rejects.toThrow('451');
  inbox.isBusy = false;
  await sendMail('retried', 'buyer@example.com', letter);

  expect(inbox.messages).toHaveLength(1);
  expect(await outbox('retried')).toMatchObject([{ sentAt: expect.any(Date) }]);
});

test('a line break in a subject starts no header', async () => {
  const inbox = await useMailServer();
  const subject = 'Hello\r\nBcc: other@example.com';
  await sendMail('subject', 'buyer@example.com', { ...letter, subject });

  expect(inbox.recipients).toEqual(['RCPT TO:<buyer@example.com>']);
  const [headers] = inbox.messages[0].split('\n\n');
  expect(headers).toContain('Subject: Hello Bcc: other@example.com');
  expect(headers).not.toMatch(/^Bcc:/m);
});

test.each(['a@example.com\r\nBcc: b@example.com', 'a@example.com,b@example.com', 'nobody', ''])(
  'nothing is written to %j',
  async (recipient) => {
    await sendMail('recipient', recipient, letter);
    expect(await outbox('recipient')).toEqual([]);
  },
);

test('markup stays text, wherever in a letter it stands', async () => {
  const text = '"><img src=x>';
  await sendMail('markup', 'buyer@example.com', {
    subject: text,
    heading: text,
    paragraphs: [text],
    table: [{ label: text, value: text }],
    notes: [{ title: text, lines: [text] }],
    action: { label: text, url: text },
  });
  const [mail] = await outbox('markup');
  expect(mail.html).not.toContain('<img');
  expect(mail.text).toContain(text);
});
