import { faultsOfFact, type Finding } from './faults';
import { expectationAmong, type Expectation, type Facts } from './model/facts';
import { outcomesOf } from './model/outcomes';
import type { Story } from './model/story';
import { creditOf, type Cart } from './model/subscription';
import type { Recording } from './recording';

/** The outcome of a story that is nearest to what was seen, and what is wrong even with that. */
export function judge(recording: Recording, story: Story): { outcome?: Cart; findings: Finding[] } {
  const outcomes = outcomesOf(recording.terms, story);
  const [nearest] = outcomes
    .map((outcome) => ({ outcome, findings: compare(recording, story, outcome, outcomes) }))
    .sort((a, b) => a.findings.length - b.findings.length);
  const isPaidTwice = story.steps.filter(({ to, answer }) => to === 'buy' && answer === 'done')[1];
  const fault = isPaidTwice ? 'chargedTwice' : 'forbidden';
  return nearest ?? { findings: [{ fault, text: story.orders.join(), story }] };
}

function compare(
  { terms, orders, credits }: Recording,
  story: Story,
  outcome: Cart,
  outcomes: Cart[],
): Finding[] {
  const findings = outcome.orders.flatMap((order, index): Finding[] => {
    const number = story.orders[index] ?? `A renewal of ${story.orders[0]}`;
    const seen = orders[number];
    if (!seen) return [{ fault: 'lost', text: `${number} does not exist` }];
    const others = outcomes.flatMap((other) => other.orders[index] ?? []);
    return differences(number, seen, expectationAmong(order, others, story.isLoggedIn));
  });
  for (const number of story.orders.slice(outcome.orders.length)) {
    findings.push({ fault: 'renewedTwice', text: number });
  }

  const [number = ''] = story.orders;
  const [seen = 0, credit] = [credits[number], creditOf(terms, outcome)];
  if (seen !== credit) {
    findings.push({ fault: 'points', text: `${number}: credit is ${seen}, not ${credit}` });
  }
  return findings.map((finding) => ({ ...finding, story }));
}

function differences(number: string, seen: Facts, { facts, margins }: Expectation): Finding[] {
  // Object.keys forgets the type of the keys.
  return (Object.keys(facts) as (keyof Facts)[]).flatMap((name) => {
    const excess = Number(seen[name]) - Number(facts[name]);
    if (seen[name] === facts[name] || Math.abs(excess) <= (margins[name] ?? -1)) return [];
    const [wrong, tooHigh = wrong] = faultsOfFact[name];
    const text = `${number}: ${name} is ${seen[name] || 0}, not ${facts[name] || 0}`;
    return { fault: excess > 0 ? tooHigh : wrong, text };
  });
}
