import { noSeller, sellerIn } from '@/lib/invoices/issue';
import { legalPage, legalPages } from '@/lib/legal/pages';
import { storeFaults } from '@/lib/pricing/store';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';
import { warning, type Finding } from './finding';

/** What is still as the starter had it, and would be shown to real buyers. */
export function checkDrafts(): Finding[] {
  const { sandbox, language, region } = settings();
  // The pages cannot be filled from a faulty configuration, which has findings of its own.
  if (sandbox || storeFaults(region).some(({ elsewhere }) => !elsewhere)) return [];

  const fix = `Fill in its square brackets in messages/${language}/legal.json, and regions.${region}.seller.`;
  const findings = legalPages
    .map((name) => ({ name, ...legalPage(name) }))
    .filter(({ isDraft }) => isDraft)
    .map(({ name, title }) => warning('Pages', `/${name} (${title}) is still a draft.`, fix));

  const seller = sellerIn(region);
  const nameSeller = `Put your name, address and tax number in regions.${region}.seller.`;
  if (!seller) findings.push(warning('Invoices', noSeller(region), nameSeller));
  if (/^\D*0[\D0]*$/.test(seller?.taxNumber ?? '')) {
    const text = 'The seller’s tax number is the demo’s, and an issued invoice never changes.';
    findings.push(warning('Invoices', text, nameSeller));
  }

  const address = store.merchantMail?.to ?? store.email;
  if (address.endsWith('.example') && store.merchantMail?.kinds?.length !== 0) {
    const text = `News of orders goes to ${address}, which nobody reads.`;
    findings.push(warning('Mail', text, 'Set merchantMail.to in store.config.ts.'));
  }
  return findings;
}
