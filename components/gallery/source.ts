const LINE_LENGTH = 60;

/** The React that draws a component with these props. What is too long to show goes by its name. */
export function sourceOf(name: string, props: object): string {
  const attributes = Object.entries(props).map(([key, value]: [string, unknown]) => {
    if (typeof value === 'string') return `${key}="${value}"`;
    const literal = JSON.stringify(value)
      ?.replace(/"(\w+)":/g, '$1: ')
      .replace(/,(?=\w)/g, ', ');
    return `${key}={${literal && literal.length <= LINE_LENGTH ? literal : key}}`;
  });
  const oneLine = `<${name} ${attributes.join(' ')} />`;
  return oneLine.length <= LINE_LENGTH ? oneLine : `<${name}\n  ${attributes.join('\n  ')}\n/>`;
}

/** A callback as it was called, without any token among its parameters. */
export function describeCall(name: string, parameters: unknown[]): string {
  function readable(key: string, value: unknown) {
    if (/token/i.test(key)) return '(hidden)';
    return value instanceof Error ? value.message : value;
  }
  return `${name}(${parameters.map((value) => JSON.stringify(value, readable)).join(', ')})`;
}
