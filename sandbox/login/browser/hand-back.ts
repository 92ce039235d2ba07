// Runs on the last page of a popup sign-in, and hands the result to the window that opened it.
const { result, origin } = document.querySelector<HTMLElement>('[data-result]')?.dataset ?? {};

if (result && origin) {
  const signIn: unknown = JSON.parse(result);
  // The DOM's types leave `opener` untyped.
  (window.opener as Window | null)?.postMessage({ signIn }, origin);
}

export {};
