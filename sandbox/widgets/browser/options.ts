import { WidgetError, type WidgetFailure } from '../messages';

export type OnError = (error: { getErrorCode(): string; getErrorMessage(): string }) => void;

export function report({ code, message }: WidgetFailure, onError?: OnError) {
  if (onError) onError({ getErrorCode: () => code, getErrorMessage: () => message });
  else console.error(`Amazon Pay widget: ${code}. ${message}`);
}

export function required<T>(name: string, value: T | undefined) {
  if (!value) throw new WidgetError('MissingParameter', `${name} is missing.`);
  return value;
}

/** Amazon reads these values in any case. */
export function oneOf<T extends string>(name: string, value: string, allowed: readonly T[]) {
  const match = allowed.find((each) => each.toLowerCase() === String(value).toLowerCase());
  if (match) return match;
  throw new WidgetError('InvalidParameterValue', `${name} must be one of ${allowed.join(', ')}.`);
}

export function elementById(id: string) {
  const element = document.getElementById(id);
  if (element) return element;
  throw new WidgetError('InvalidParameterValue', `The page has no element with the id "${id}".`);
}
