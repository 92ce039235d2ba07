import { z } from 'zod';
import { decimal, echoedText, encodedAs, lenient, optionalText, requiredText } from '../fields';
import { parseXml, xmlCount } from '../xml';

interface PaymentObject {
  objectId: string;
  /**
   * In v1 this is the order reference that the object's id starts with. For a charge on a billing
   * agreement that is the order which Amazon made for it, and not the agreement.
   */
  permissionId: string | null;
}

/** What a notification is about. */
export type Subject =
  | (PaymentObject & { kind: 'permission' | 'refund' })
  | (PaymentObject & { kind: 'charge'; object: 'authorization' | 'capture' | 'charge' })
  | (PaymentObject & { kind: 'chargeback'; details: ChargebackDetails | null })
  | { kind: 'batch'; objectId: string; details: BatchDetails }
  | { kind: 'other' };

/** Only v1 gives these. */
interface ChargebackDetails {
  amount: { amount: string; currencyCode: string } | null;
  state: string | null;
  reason: string | null;
  captureReferenceId: string | null;
}

/** The batch's `objectId` is its feed submission id. Nothing but this message names the report. */
interface BatchDetails {
  reportId: string | null;
  completed: boolean;
  processed: number | null;
  successful: number | null;
  failed: number | null;
}

export function v2Subject(type: string, objectId: string, permissionId: string | null): Subject {
  switch (type) {
    case 'CHARGE_PERMISSION':
      return { kind: 'permission', objectId, permissionId: objectId };
    case 'CHARGE':
      return { kind: 'charge', object: 'charge', objectId, permissionId };
    case 'REFUND':
      return { kind: 'refund', objectId, permissionId };
    case 'CHARGEBACK':
      return { kind: 'chargeback', objectId, permissionId, details: null };
    default:
      return { kind: 'other' };
  }
}

/** Goes by the XML's root element, since the type's name varies in case and spacing. */
export function v1Subject(xml: string | null): Subject {
  const root = xmlText.safeParse(xml).data;
  for (const [path, schema] of Object.entries(subjects)) {
    const value = path.split('/').reduce(child, root);
    if (value !== undefined) return schema.safeParse(value).data ?? { kind: 'other' };
  }
  return { kind: 'other' };
}

function child(parent: unknown, name: string): unknown {
  return parent instanceof Object ? Reflect.get(parent, name) : undefined;
}

function inOrder(objectId: string): PaymentObject {
  return { objectId, permissionId: /^(\w{3}-\d{7}-\d{7})-/.exec(objectId)?.[1] ?? null };
}

const permission = requiredText.transform((id): Subject => ({
  kind: 'permission',
  objectId: id,
  permissionId: id,
}));
const authorization = requiredText.transform((id): Subject => ({
  kind: 'charge',
  object: 'authorization',
  ...inOrder(id),
}));
const capture = requiredText.transform((id): Subject => ({
  kind: 'charge',
  object: 'capture',
  ...inOrder(id),
}));
const refund = requiredText.transform((id): Subject => ({ kind: 'refund', ...inOrder(id) }));

const chargeback = z
  .object({
    AmazonChargebackId: requiredText,
    AmazonOrderReferenceId: optionalText,
    AmazonCaptureReferenceId: optionalText,
    ChargebackAmount: lenient(
      z
        .object({ Amount: decimal, CurrencyCode: echoedText })
        .transform((price) => ({ amount: price.Amount, currencyCode: price.CurrencyCode })),
    ),
    ChargebackState: optionalText,
    ChargebackReason: optionalText,
  })
  .transform((details): Subject => ({
    kind: 'chargeback',
    objectId: details.AmazonChargebackId,
    permissionId: details.AmazonOrderReferenceId,
    details: {
      amount: details.ChargebackAmount,
      state: details.ChargebackState,
      reason: details.ChargebackReason,
      captureReferenceId: details.AmazonCaptureReferenceId,
    },
  }));

const batch = z
  .object({
    BatchReferenceId: requiredText,
    ReportId: optionalText,
    BatchStatus: requiredText,
    ProcessingSummary: lenient(
      z.object({
        RequestsProcessed: lenient(xmlCount),
        RequestsSuccessful: lenient(xmlCount),
        RequestsFailed: lenient(xmlCount),
      }),
    ),
  })
  .transform(
    ({ BatchReferenceId, ReportId, BatchStatus, ProcessingSummary: summary }): Subject => ({
      kind: 'batch',
      objectId: BatchReferenceId,
      details: {
        reportId: ReportId,
        // Amazon spells it both `Complete` and `COMPLETED`.
        completed: /^completed?$/i.test(BatchStatus),
        processed: summary?.RequestsProcessed ?? null,
        successful: summary?.RequestsSuccessful ?? null,
        failed: summary?.RequestsFailed ?? null,
      },
    }),
  );

const xmlText = encodedAs('XML', parseXml);

/** Where each kind of notification names its subject, as a path of nested elements. */
const subjects: Record<string, z.ZodType<Subject>> = {
  'OrderReferenceNotification/OrderReference/AmazonOrderReferenceId': permission,
  'BillingAgreementNotification/BillingAgreement/AmazonBillingAgreementId': permission,
  'AuthorizationNotification/AuthorizationDetails/AmazonAuthorizationId': authorization,
  'CaptureNotification/CaptureDetails/AmazonCaptureId': capture,
  'RefundNotification/RefundDetails/AmazonRefundId': refund,
  'ChargebackNotification/ChargebackDetails': chargeback,
  'BatchNotification/BatchSummary': batch,
};
