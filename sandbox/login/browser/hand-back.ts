// Runs on the last page of a popup sign-in, and hands the result to the window that opened it.
const { result, origin } = document.querySelector<HTMLElement>('[data-result]')?.dataset ?? {};

if (result && origin) window.opener?.postMessage({ signIn: JSON.parse(result) }, origin);

export {};
