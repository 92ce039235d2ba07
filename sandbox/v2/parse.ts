import type { z } from 'zod';
import { ApiError } from './errors';

/** Reads a JSON document, and refuses a bad one with the reason code that Amazon would give. */
export function parseJson<Schema extends z.ZodType>(schema: Schema, json: string) {
  let value: unknown;
  try {
    value = JSON.parse(json || '{}');
  } catch {
    throw new ApiError('InvalidRequestFormat', 'The request is not valid JSON.');
  }
  return parse(schema, value);
}

export function parse<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;

  // A misspelt field is also a missing one. Its spelling is the more useful news.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  if (!issue) throw result.error;

  if (issue.code === 'unrecognized_keys') {
    const fields = issue.keys.map((key) => [...issue.path, key].join('.'));
    throw new ApiError('UnrecognizedField', `Unrecognized field: ${fields.join(', ')}.`);
  }
  if (issue.path.length === 0) {
    throw new ApiError('InvalidRequestFormat', 'The request must be a JSON object.');
  }
  const field = issue.path.join('.');
  const given = valueAt(value, issue.path);
  if (given === null) throw new ApiError('MissingParameterValue', `${field} cannot be null.`);
  if (given === undefined) throw missing(field);
  throw new ApiError('InvalidParameterValue', `${field} is invalid. ${issue.message}`);
}

export function missing(field: string) {
  return new ApiError('MissingParameterValue', `${field} is required.`);
}

function valueAt(root: unknown, path: PropertyKey[]) {
  return path.reduce<unknown>((value, key) => Reflect.get(Object(value), key), root);
}
