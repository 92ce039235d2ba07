export function sum<Item>(items: Item[], amountOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + amountOf(item), 0);
}

/** Halves round up. */
export function share(amount: number, part: number, whole: number): number {
  return whole === 0 ? 0 : Math.round((amount * part) / whole);
}

/** Pairs each item with its share. Rounding the running total makes the shares add up exactly. */
export function shareOut<Item>(amount: number, items: Item[], weightOf: (item: Item) => number) {
  const whole = sum(items, weightOf);
  let weight = 0;
  return items.map((item): [Item, number] => {
    const before = share(amount, weight, whole);
    weight += weightOf(item);
    return [item, share(amount, weight, whole) - before];
  });
}

export function known<Value>(value: Value | undefined, name: string): Value {
  if (value === undefined) throw new Error(`The terms do not have ${name}.`);
  return value;
}
