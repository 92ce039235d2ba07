import type { Context, MiddlewareHandler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { z } from 'zod';
import { isSameSecret } from '../merchant';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import { limitBody } from '../traffic/body-limit';

export function requireControlToken(sandbox: Sandbox): MiddlewareHandler {
  const limit = limitBody(1, (c) => c.json(errorBody('TooLarge', 'The body is over 1 MiB.'), 413));
  return async (c, next) => {
    const token = /^bearer (.+)$/i.exec(c.req.header('authorization') ?? '')?.[1] ?? '';
    if (isSameSecret(token, sandbox.controlToken)) return limit(c, next);
    return c.json(errorBody('AccessDenied', 'Send SANDBOX_CONTROL_TOKEN as a bearer token.'), 401);
  };
}

/** Reads a control request's JSON. No body at all counts as `{}`. */
export async function readJson<Body>(c: Context, schema: z.ZodType<Body>): Promise<Body> {
  const text = await c.req.text();
  let json: unknown;
  try {
    json = JSON.parse(text || '{}');
  } catch {
    throw new Refusal('InvalidParameterValue', 'The body is not JSON.');
  }
  return parseInput(schema, json);
}

export function parseInput<Input>(schema: z.ZodType<Input>, input: unknown): Input {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  throw new Refusal('InvalidParameterValue', z.prettifyError(parsed.error));
}

export function answerError(error: Error, c: Context): Response {
  if (error instanceof Refusal) return c.json(errorBody(error.code, error.message), error.status);
  if (error instanceof HTTPException) return error.getResponse();
  console.error(`${c.req.method} ${c.req.routePath} failed`, error);
  return c.json(
    errorBody('InternalServerError', 'The sandbox failed; its log has the cause.'),
    500,
  );
}

function errorBody(code: string, message: string) {
  return { error: { code, message } };
}
