import type { Variant } from './products';

export function findVariant(variants: Variant[], labels: string[]): Variant | undefined {
  return variants.find(({ options }) => options.every((label, index) => label === labels[index]));
}

/** Where choosing a label leads. If that combination is not made, the other options give way. */
export function switchOption(
  variants: Variant[],
  current: Variant,
  option: number,
  label: string,
): Variant {
  const shared = ({ options }: Variant) =>
    options.filter((other, index) => other === current.options[index]).length;
  const candidates = variants.filter(({ options }) => options[option] === label);
  return candidates.toSorted((a, b) => shared(b) - shared(a))[0] ?? current;
}
