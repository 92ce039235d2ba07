import { runCommand } from './command';
import { keyProblems } from '@/lib/amazon-keys';
import { settings } from '@/lib/settings';
import { checkAmazon } from './doctor/calls';
import { addressesToRegister, checkConfiguration } from './doctor/configuration';
import { checkDatabase } from './doctor/database';
import { checkDrafts } from './doctor/drafts';
import { failure, type Finding } from './doctor/finding';
import { withSandbox } from './stack/borrow-sandbox';

await runCommand(() =>
  withSandbox(async () => {
    const findings = [...checkConfiguration(settings()), ...checkDrafts()];
    if (keyProblems(settings()).length === 0) findings.push(...(await checkAmazon()));
    else findings.push(failure('Calls', 'None was made.', 'Mend the keys, and run this again.'));
    findings.push(...(await checkDatabase(settings())));

    findings.forEach(printFinding);
    printAddresses();
    const faults = findings.filter(({ verdict }) => verdict === 'FAIL').length;
    if (faults > 0) throw new Error(`\nFaults to mend: ${faults}.`);
    console.log('\nNo fault was found.');
  }),
);

function printFinding({ verdict, subject, text, fix }: Finding): void {
  console.log(`${verdict.padEnd(6)}${subject.padEnd(13)}${text}`);
  if (fix) console.log(`${''.padEnd(19)}Fix: ${fix}`);
}

function printAddresses(): void {
  const when = settings().sandbox ? ', once APP_URL is your public address' : '';
  console.log(`\nRegister these in Seller Central${when}:`);
  for (const [field, address] of addressesToRegister(settings())) {
    console.log(`  ${field.padEnd(29)}${address}`);
  }
}
