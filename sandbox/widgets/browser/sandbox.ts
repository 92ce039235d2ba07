import type { Answer } from '../messages';

// A script can learn its own address only while it first runs.
const script = document.currentScript;
if (!(script instanceof HTMLScriptElement)) throw new Error('Load this with a plain script tag.');

const [root = '', scriptPath = ''] = script.src.split(/\/(?:OffAmazonPayments|_widgets)\//);

export const sandboxOrigin = new URL(root).origin;
export const region = scriptPath.slice(0, scriptPath.indexOf('/'));
export const environment = scriptPath.includes('/sandbox/') ? 'Sandbox' : 'Live';

export function sandboxUrl(path: string, query?: URLSearchParams) {
  return `${root}${path}${query ? `?${query}` : ''}`;
}

/** Leaves out the parameters that have no value. */
export function toQuery(parameters: object) {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
}

export async function askSandbox<T>(path: string, request: object): Promise<Answer<T>> {
  try {
    const body = JSON.stringify(request);
    const response = await fetch(sandboxUrl(path), { method: 'POST', body, credentials: 'omit' });
    if (!response.ok) throw new Error(`status ${response.status}`);
    // The sandbox served this script, so its replies are taken on trust.
    return (await response.json()) as Answer<T>;
  } catch (cause) {
    const message = `The sandbox did not answer: ${String(cause)}`;
    return { failure: { code: 'UnknownError', message } };
  }
}
