import type { Protocol } from '../payments/records';
import type { CallFault } from './faults';

export interface LoggedCall {
  at: string;
  protocol: Protocol;
  action: string;
  /** Without secrets or tokens. */
  request: string;
  /** Null when the call was left hanging. */
  status: number | null;
  response: string;
  fault: CallFault | null;
}

const MAX_CALLS = 2000;
const MAX_TEXT = 8000;

/** The latest API calls, in memory only. */
export class CallLog {
  private readonly calls: LoggedCall[] = [];

  add(call: LoggedCall): void {
    this.calls.push({ ...call, request: shorten(call.request), response: shorten(call.response) });
    if (this.calls.length > MAX_CALLS) this.calls.shift();
  }

  /** Newest first. `about` keeps the calls that mention an id or any other text. */
  list(filter: { action?: string; about?: string; limit?: number } = {}): LoggedCall[] {
    const { action, about, limit } = filter;
    return this.calls
      .filter((call) => !action || call.action === action)
      .filter((call) => !about || call.request.includes(about) || call.response.includes(about))
      .reverse()
      .slice(0, limit);
  }
}

function shorten(text: string): string {
  // A plain slice would keep the whole of a large report alive.
  return text.length > MAX_TEXT ? structuredClone(text.slice(0, MAX_TEXT)) : text;
}
