import { decodeAccessToken } from '../login/access-token';
import { cutText } from '../text';

type Scalar = string | number | boolean;
export type ParameterTree = { [name: string]: Scalar | string[] | ParameterTree | undefined };

/** Text that people read is cut to fit. An id is not: a shorter id would be another id. */
const TEXT_LIMITS: Record<string, number> = {
  SellerNote: 1024,
  CancelationReason: 1024,
  ClosureReason: 1024,
  'CloseAuthorization.ClosureReason': 255,
  SellerAuthorizationNote: 255,
  SellerCaptureNote: 255,
  SellerRefundNote: 255,
  SoftDescriptor: 16,
};

/** The text that Amazon gets for one parameter. */
export function parameterText(action: string, name: string, value: Scalar): string {
  const text = String(value);
  if (name === 'AccessToken' || name === 'AddressConsentToken') return decodeAccessToken(text);

  const limit = TEXT_LIMITS[`${action}.${name}`] ?? TEXT_LIMITS[name];
  return limit ? cutText(text, limit, 'units') : text;
}

/** Turns `{A: {B: 'x', C: ['y']}}` into `{'A.B': 'x', 'A.C.1': 'y'}`, the form that MWS takes. */
export function flatten(action: string, tree: ParameterTree, prefix = ''): Record<string, string> {
  const flat: Record<string, string> = {};

  for (const [name, value] of Object.entries(tree)) {
    if (Array.isArray(value)) {
      value.forEach((item, index) => (flat[`${prefix}${name}.${index + 1}`] = item));
    } else if (typeof value === 'object') {
      Object.assign(flat, flatten(action, value, `${prefix}${name}.`));
    } else if (value !== undefined) {
      flat[prefix + name] = parameterText(action, name, value);
    }
  }
  return flat;
}
