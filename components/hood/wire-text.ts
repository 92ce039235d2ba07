// Lays out what went over the wire for reading. Only white space and encodings change.

/** A logged request: its first line and headers, a blank line, then its body. */
export function readableRequest(request: string): string {
  const [head = '', ...body] = request.split('\n\n');
  return `${head}\n\n${readableBody(body.join('\n\n'))}`.trimEnd();
}

/** XML, JSON, or fields as `a=1&b=2`. Anything else, such as JSON that was cut short, stays as it is. */
export function readableBody(body: string): string {
  if (body.startsWith('<')) return indentXml(body);
  if (/^[\w.]+=/.test(body))
    return body
      .split(/&(?=[\w.]+=)/)
      .map(decoded)
      .join('\n');
  try {
    return indentJson(body);
  } catch {
    return body;
  }
}

// Not every gateway encodes its fields, so a `+` stays, and so does a `%` that begins no escape.
function decoded(field: string): string {
  try {
    return decodeURIComponent(field);
  } catch {
    return field;
  }
}

// A Checkout v1 notification is JSON with a whole XML document in one of its strings.
function indentJson(json: string): string {
  let xml = '';
  function liftXml(name: string, value: unknown) {
    if (name !== 'NotificationData' || typeof value !== 'string') return value;
    xml = indentXml(value);
    return '↓';
  }
  return `${JSON.stringify(JSON.parse(json), liftXml, 2)}\n\n${xml}`.trimEnd();
}

function indentXml(xml: string): string {
  let depth = 0;
  const lines = xml.trim().split(/(?<=>)\s*(?=<)/);
  return lines
    .map((line) => {
      if (line.startsWith('</')) depth = Math.max(depth - 1, 0);
      const indented = '  '.repeat(depth) + line;
      if (/^<\w[^>]*(?<!\/)>$/.test(line)) depth += 1;
      return indented;
    })
    .join('\n');
}
