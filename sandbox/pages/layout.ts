import type { Context } from 'hono';
import { html } from 'hono/html';
import type { ContentfulStatusCode } from 'hono/utils/http-status';

/** Markup made by Hono's `html` tag, which escapes every value put into it. */
export type Html = ReturnType<typeof html>;

interface Page {
  title: string;
  body: Html;
  /** `dialog` is one narrow card, `wide` fills the window, `frame` is for a shop to embed. */
  shape?: 'dialog' | 'wide' | 'frame';
  navigation?: Html;
  /** The path of the page's script, from the sandbox's root. Inline scripts do not run. */
  script?: string;
  status?: ContentfulStatusCode;
}

const ownFilesOnly = "default-src 'self'; img-src 'self' data:; base-uri 'none'";

/** A relative link to a path of the sandbox, which stays right behind a proxy's path prefix. */
export function linkTo(c: Context, path: string) {
  const depth = new URL(c.req.url).pathname.split('/').length - 2;
  return `${'../'.repeat(depth) || './'}${path.slice(1)}`;
}

export function renderPage(c: Context, page: Page) {
  const { title, body, shape = 'dialog', navigation, script, status = 200 } = page;
  const framed = shape === 'frame';
  c.header('Content-Security-Policy', `${ownFilesOnly}${framed ? '' : "; frame-ancestors 'none'"}`);
  c.header('Cache-Control', 'no-store');
  c.header('Referrer-Policy', 'same-origin');
  return c.html(
    html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta name="robots" content="noindex" />
          <title>${title} · Local sandbox</title>
          <link rel="icon" href="data:," />
          <link rel="stylesheet" href="${linkTo(c, '/_assets/sandbox.css')}" />
          ${script && html`<script defer src="${linkTo(c, script)}"></script>`}
        </head>
        <body class="${shape}">
          ${framed ? body : withMasthead(body, navigation)}
        </body>
      </html>`,
    status,
  );
}

/** A dead end: what went wrong, for a request that cannot be sent back to the shop. */
export function renderProblem(
  c: Context,
  title: string,
  explanation: string,
  status: ContentfulStatusCode = 400,
) {
  const body = html`<h1>${title}</h1>
    <p class="notice bad">${explanation}</p>`;
  return renderPage(c, { title, body, status });
}

function withMasthead(body: Html, navigation?: Html) {
  return html`<header class="masthead">
      <p><strong>Local sandbox</strong> A simulator, not Amazon. No money moves.</p>
      ${navigation}
    </header>
    <main>${body}</main>`;
}
