import { parseAmount, type Money } from '../money';
import { Refusal } from '../refusal';

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

/** Reads a call's dotted parameters. An empty value counts as none. */
export class Params {
  constructor(
    readonly values: ReadonlyMap<string, string>,
    private readonly prefix = '',
  ) {}

  under(structure: string): Params {
    return new Params(this.values, `${this.prefix}${structure}.`);
  }

  optional(name: string, maxLength = 4096): string | undefined {
    const value = this.values.get(this.prefix + name);
    if (value && value.length > maxLength && [...value].length > maxLength) {
      this.refuse(name, `is longer than ${maxLength} characters`);
    }
    return value || undefined;
  }

  required(name: string, maxLength?: number): string {
    return this.optional(name, maxLength) ?? this.refuse(name, 'is required');
  }

  oneOf<const Value extends string>(name: string, allowed: readonly Value[]): Value | undefined {
    const value = this.optional(name);
    if (value === undefined) return undefined;
    return (
      allowed.find((each) => each === value) ?? this.refuse(name, `must be ${allowed.join(' or ')}`)
    );
  }

  /** For a required parameter that has only one valid value. */
  expect(name: string, value: string): void {
    if (this.required(name) !== value) this.refuse(name, `must be ${value}`);
  }

  /** In any case: Amazon's Python SDK sends `True`. */
  boolean(name: string): boolean | undefined {
    const value = this.optional(name)?.toLowerCase();
    if (value === undefined) return undefined;
    return value === 'true' || (value !== 'false' && this.refuse(name, 'must be true or false'));
  }

  integer(name: string, min: number, max: number): number | undefined {
    const value = this.optional(name);
    if (value === undefined) return undefined;
    const valid = /^\d+$/.test(value) && Number(value) >= min && Number(value) <= max;
    return valid
      ? Number(value)
      : this.refuse(name, `must be a whole number from ${min} to ${max}`);
  }

  /** In epoch milliseconds. The seconds or the whole time of day may be left out, and so may UTC. */
  time(name: string): number | undefined {
    const value = this.optional(name);
    if (value === undefined) return undefined;
    const [, day, clock = '00:00', zone = 'Z'] = ISO_TIME.exec(value.toUpperCase()) ?? [];
    const time = day ? Date.parse(`${day}T${clock}${zone}`) : NaN;
    return Number.isNaN(time) ? this.refuse(name, 'must be an ISO 8601 time') : time;
  }

  url(name: string): string | undefined {
    const value = this.optional(name);
    const valid = value === undefined || (/^https?:\/\//i.test(value) && URL.canParse(value));
    return valid ? value : this.refuse(name, 'must be an absolute web address');
  }

  optionalMoney(name: string): Money | undefined {
    const given = this.optional(`${name}.Amount`) ?? this.optional(`${name}.CurrencyCode`);
    return given ? this.money(name) : undefined;
  }

  money(name: string): Money {
    const text = this.required(`${name}.Amount`);
    const currency = this.required(`${name}.CurrencyCode`, 3);
    const amount = parseAmount(text, currency);
    if (amount === null) return this.refuse(`${name}.Amount`, `is not an amount in ${currency}`);
    return { amount, currency };
  }

  /** The values of `name.1`, `name.2` and so on. */
  list(name: string): string[] {
    const items: string[] = [];
    for (
      let item = this.optional(`${name}.1`);
      item;
      item = this.optional(`${name}.${items.length + 1}`)
    ) {
      items.push(item);
    }
    return items;
  }

  refuse(name: string, problem: string): never {
    throw new Refusal('InvalidParameterValue', `${this.prefix}${name} ${problem}.`);
  }
}
