import { createHash } from 'node:crypto';
import { createTransport } from 'nodemailer';
import { assertOutsideTransaction } from '@/db/connection';
import { markMailSent, saveMail, type Mail } from '@/db/mails';
import { now, SECOND } from '@/lib/clock';
import { log } from '@/lib/log';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';
import { toHtml, toText, type Letter } from './letter';

const SMTP_PATIENCE = 15 * SECOND;

/** One address and nothing else: no list, no display name, no line break. */
const SINGLE_ADDRESS = /^[^\s\p{Cc}@,;:<>()"\\]{1,64}@[^\s\p{Cc}@,;:<>()"\\]{1,253}$/u;

/**
 * Puts a letter in the outbox and, if `SMTP_URL` is set, sends it. Call it from a job: it throws
 * when the server does not accept the mail, and a repeat with the same key sends only what is owed.
 */
export async function sendMail(key: string, recipient: string, letter: Letter): Promise<void> {
  if (!SINGLE_ADDRESS.test(recipient)) {
    log.warn({ key }, 'A mail was not written, as its recipient is not an e-mail address');
    return;
  }
  const mail = await saveMail({
    key,
    recipient,
    subject: letter.subject.replace(/[\s\p{Cc}]+/gu, ' '),
    text: toText(letter),
    html: toHtml(letter),
    createdAt: now(),
  });

  const { smtpUrl } = settings();
  if (!smtpUrl || mail.sentAt) return;
  await deliver(mail, smtpUrl);
  await markMailSent(mail.id, now());
}

async function deliver({ key, recipient, subject, text, html }: Mail, url: string): Promise<void> {
  assertOutsideTransaction();
  const { mailFrom, appUrl } = settings();
  const digest = createHash('sha256').update(key).digest('hex').slice(0, 32);
  const transport = createTransport({
    url,
    connectionTimeout: SMTP_PATIENCE,
    greetingTimeout: SMTP_PATIENCE,
    socketTimeout: SMTP_PATIENCE,
  });
  await transport.sendMail({
    from: mailFrom ?? { name: store.name, address: store.email },
    to: { name: '', address: recipient },
    // A crash just after sending repeats the mail. With the same id, mailboxes can tell.
    messageId: `<${digest}@${new URL(appUrl).hostname}>`,
    subject,
    text,
    html,
  });
}
