import type { FromFrame, ToFrame } from '../messages';
import { sandboxOrigin, sandboxUrl } from './sandbox';

const plain = { display: 'block', boxSizing: 'border-box', border: '0' };
const fullScreen = { position: 'fixed', inset: '0', zIndex: '2147483647', padding: '0' };

/** The shop's side of a widget's iframe. The token goes in by message, so no URL holds it. */
export function openFrame(
  container: HTMLElement,
  { title, style }: { title: string; style: object },
  onMessage: (message: FromFrame) => void,
) {
  const frame = document.createElement('iframe');
  Object.assign(frame, { title, src: sandboxUrl('/_widgets/frame') });

  function resize(expanded: boolean) {
    frame.removeAttribute('style');
    Object.assign(frame.style, plain, style);
    if (expanded) Object.assign(frame.style, fullScreen, { width: '100%', height: '100%' });
  }

  function listen({ source, origin, data }: MessageEvent<FromFrame>) {
    if (!frame.isConnected) return window.removeEventListener('message', listen);
    if (source !== frame.contentWindow || origin !== sandboxOrigin) return;
    if (data.type === 'resized') resize(data.expanded);
    else onMessage(data);
  }

  resize(false);
  window.addEventListener('message', listen);
  container.replaceChildren(frame);
  return (message: ToFrame) => frame.contentWindow?.postMessage(message, sandboxOrigin);
}
