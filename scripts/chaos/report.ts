import { faults, type Finding } from './faults';
import type { Recording } from './recording';
import type { Round } from './rounds';

const MOST_SHOWN = 5;

export function describeRound(
  { region, terms }: Round,
  recording: Recording,
  { kills, settledByHand }: { kills: number; settledByHand: number },
) {
  const orders = Object.values(recording.orders);
  const steps = recording.stories.flatMap((story) => story.steps);
  return [
    `\n${region}, capture ${terms.capture}: ${orders.length} orders, ${kills} kills, ${recording.settlements?.rows ?? 'no'} settlement rows`,
    `  Taken: ${tally(steps.filter(({ answer }) => answer !== 'refused').map(({ to }) => to))}`,
    `  Ended: ${tally(orders.map(({ status }) => status))}`,
    ...(settledByHand > 0 ? [`  Settled by the merchant: ${settledByHand} outcomes`] : []),
  ].join('\n');
}

/** A few of the findings with their stories, and then a count for each fault. */
export function describeFindings(findings: Finding[]): string {
  const details = findings
    .slice(0, MOST_SHOWN)
    .flatMap(({ text, story }) => [
      `\n${text}`,
      ...(story?.steps ?? []).map((step) => `  ${JSON.stringify(step)}`),
    ]);
  const counts = Object.entries(faults).map(([name, label]) => {
    const count = findings.filter(({ fault }) => fault === name).length;
    return `${String(count).padStart(6)}  ${label}`;
  });
  return [...details, '', ...counts].join('\n');
}

function tally(words: string[]): string {
  return [...new Set(words)]
    .sort()
    .map((word) => `${words.filter((each) => each === word).length} ${word}`)
    .join(', ');
}
