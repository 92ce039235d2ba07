import type { Sandbox } from '../sandbox';
import type { Outcome } from './codes';
import type { Pairs } from './envelope';
import type { FieldName, Fields } from './fields';
import type { Payment } from './records';

export interface GatewayRequest {
  payment: Payment;
  fields: Fields;
  /** The id of this action. */
  xid: string;
}

export interface Answer {
  /** Beyond the fields that every reply has. */
  reply?: Pairs;
  /** What Amazon acted on, which only a batch's result shows. */
  object?: { id?: string; state: string };
}

export interface Call {
  needs: FieldName[];
  /** By default it is the one that PayID names. */
  payment?: (sandbox: Sandbox, fields: Fields) => Payment;
  /** It leaves no action behind. */
  onlyReads?: true;
  /** The Status until Amazon has decided. Without one, the call is done once it has run. */
  pendingAs?: Outcome['Status'];
  /** A notification follows, though nothing was pending. */
  notifies?: true;
  run(sandbox: Sandbox, request: GatewayRequest): Answer;
}
