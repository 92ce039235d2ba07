const TIMEOUT_MS = 20_000;
const RELOADED_FOR = 'amazon-pay:reloaded-for';

/** The one Amazon script of this document. It outlives client-side navigation. */
let current: { src: string; ready: Promise<void> } | undefined;
let reloading: Promise<never> | undefined;

/**
 * Loads Widgets.js or checkout.js, once however often it is asked for. `watch` runs before the
 * script does, and says when it is ready. After a failure, the next call tries again.
 */
export async function loadScript(
  src: string,
  watch: (script: HTMLScriptElement, onReady: () => void) => void,
): Promise<void> {
  if (current && current.src !== src) return reloadFor(src);
  current ??= { src, ready: insert(src, watch) };

  const { ready } = current;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`${src} is not ready in time.`)), TIMEOUT_MS);
    ready.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function insert(src: string, watch: Parameters<typeof loadScript>[1]): Promise<void> {
  return new Promise((resolve, reject) => {
    if (sessionStorage.getItem(RELOADED_FOR) === src) sessionStorage.removeItem(RELOADED_FOR);

    const script = document.createElement('script');
    script.src = src;
    // The nonce that counts is the document's own, not that of a page navigated to since.
    script.nonce = document.querySelector<HTMLScriptElement>('script[nonce]')?.nonce ?? '';
    script.addEventListener('error', () => {
      script.remove();
      current = undefined;
      reject(new Error(`${src} could not be loaded.`));
    });
    watch(script, resolve);
    document.head.append(script);
  });
}

/** Both scripts define `window.amazon`, and neither can be unloaded: start a fresh document. */
function reloadFor(src: string): Promise<never> {
  if (reloading) return reloading;
  if (sessionStorage.getItem(RELOADED_FOR) === src) {
    throw new Error('Widgets.js and checkout.js cannot be used on the same page.');
  }
  sessionStorage.setItem(RELOADED_FOR, src);
  location.reload();
  return (reloading = new Promise(() => {}));
}
