import { createHash } from 'node:crypto';

/** Chance that a seed fixes. The seed decides what is tried; the machine decides the timing. */
export class Dice {
  private throws = 0;

  constructor(private readonly seed: string) {}

  /** A whole number from 0 up to, and not including, `limit`. */
  below(limit: number): number {
    return (
      createHash('sha256').update(`${this.seed} ${this.throws++}`).digest().readUInt32BE() % limit
    );
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(choices: readonly T[]): T {
    const choice = choices[this.below(choices.length)];
    if (choice === undefined) throw new RangeError('There is nothing to pick from');
    return choice;
  }

  /** From one to `most` of the choices, in any order. */
  some<T>(choices: readonly T[], most: number): T[] {
    const left = [...choices];
    const length = 1 + this.below(Math.min(most, left.length));
    return Array.from({ length }, () => left.splice(this.below(left.length), 1)).flat();
  }
}
