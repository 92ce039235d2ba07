// A code is its severity, three digits for the module, and four for the parameter or reason.
// Amazon's module number is not published, so 999 stands in for it.

export interface Outcome {
  Status: 'OK' | 'FAILED' | 'AUTHORIZE_REQUEST' | 'CREDIT_REQUEST' | 'PENDING';
  Code: string;
  Description: string;
}

export const SUCCESS: Outcome = { Status: 'OK', Code: '00000000', Description: 'success' };
/** The same whatever Amazon's reason, which the gateway does not pass on. */
export const DECLINED = failed('29990001', 'declined');
export const ORDER_WENT_WRONG = failed('29990003', 'The order cannot be charged.');
export const CHALLENGE_NOT_PASSED = failed('29990004', 'The challenge was not passed.');
export const FATAL = failed('49990000', 'The gateway failed, and data may be lost.');

export function refusedByAmazon(description: string): Outcome {
  return failed('29990002', description);
}

export function pending(Status: Outcome['Status']): Outcome {
  return { Status, Code: '69990000', Description: 'pending' };
}

export function isPending({ Code }: Outcome): boolean {
  return Code.startsWith('6');
}

/** `OrderDesc=Test:nnnn` fakes a result, and Amazon is not called. */
export function fakedBy(orderDesc = ''): Outcome | undefined {
  const digits = /^Test:(\d{4})/.exec(orderDesc)?.[1];
  if (!digits) return undefined;
  return digits === '0000' ? SUCCESS : failed(`2999${digits}`, 'simulated');
}

function failed(Code: string, Description: string): Outcome {
  return { Status: 'FAILED', Code, Description };
}

const PROBLEMS = {
  missing: '010',
  'badly formatted': '011',
  invalid: '012',
  'too short': '013',
  'too long': '014',
  empty: '015',
  unknown: '016',
  repeated: '017',
  expired: '018',
  'not allowed': '019',
};

/** The gateway turns a request down before Amazon hears of it. Thrown, so nothing is kept. */
export class BadParameter extends Error {
  readonly outcome: Outcome;

  constructor(name: string, problem: keyof typeof PROBLEMS, advice = '') {
    super(`${name} is ${problem}. ${advice}`.trim());
    // Only the MAC's number is published.
    const parameter = name === 'MAC' ? '0044' : '9999';
    this.outcome = failed(`2${PROBLEMS[problem]}${parameter}`, this.message);
  }
}
