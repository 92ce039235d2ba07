export interface Finding {
  verdict: 'ok' | 'warn' | 'FAIL';
  subject: string;
  text: string;
  fix?: string;
}

export function fine(subject: string, text: string): Finding {
  return { verdict: 'ok', subject, text };
}

export function warning(subject: string, text: string, fix: string): Finding {
  return { verdict: 'warn', subject, text, fix };
}

export function failure(subject: string, text: string, fix: string): Finding {
  return { verdict: 'FAIL', subject, text, fix };
}
