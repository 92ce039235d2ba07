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

export const OTHER_REGION = 'Check it, and that AMAZON_PAY_REGION is the region of your account.';
export const INACTIVE_ACCOUNT = 'Finish setting up the account in Seller Central.';
