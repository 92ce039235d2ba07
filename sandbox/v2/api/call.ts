import type { Sandbox } from '../../sandbox';
import { ApiError } from '../errors';

export interface CallRequest {
  /** The id in the path, where there is one. */
  id: string;
  url: URL;
  body: string;
  /** The idempotency key, or nothing where the call needs none and none was sent. */
  key: string;
  simulationCode: string | undefined;
}

export interface Answer {
  status: number;
  body: object;
}

/** Amazon's throttle: the size of a burst, and how many requests a second restore it. */
type Rate = [burst: number, perSecond: number];

/** One operation of the API. */
export interface Call {
  action: string;
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  path: string;
  needsKey?: true;
  quota?: { live: Rate; sandbox: Rate };
  answer(sandbox: Sandbox, request: CallRequest): Answer;
}

/** What `x-amz-pay-simulation-code` asks for, out of the codes that this call takes. */
export function simulated<Effect>(
  { simulationCode }: CallRequest,
  codes: Record<string, Effect>,
): Effect | undefined {
  if (simulationCode === undefined) return undefined;
  if (Object.hasOwn(codes, simulationCode)) return codes[simulationCode];
  throw badSimulation(`This call takes the simulation codes ${Object.keys(codes).join(', ')}.`);
}

export function badSimulation(message: string): ApiError {
  return new ApiError('InvalidSandboxSimulationSpecified', message);
}
