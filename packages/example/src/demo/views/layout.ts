import type { Response } from 'express';
import type { Problem } from '../forms.js';
import { form } from './controls.js';
import { html, sentence, type Markup } from './html.js';

export interface Page {
  readonly title: string;
  readonly lead?: string;
  readonly problem?: Problem | undefined;
  readonly isWide?: boolean;
  readonly content: Markup;
  /** Under the card. */
  readonly footer?: Markup;
}

function navigation(res: Response): Markup {
  const { user, isAdmin } = res.locals;
  const link = (path: string, text: string): Markup => {
    const isCurrent = res.req.originalUrl.startsWith(path);
    return html`<a href="${path}" aria-current="${String(isCurrent)}">${text}</a>`;
  };
  if (!user) return html`${link('/sign-in', 'Sign in')} ${link('/sign-up', 'Sign up')}`;
  return html`${isAdmin && link('/admin/users', 'Users')} ${link('/account', 'Account')}
  ${form(res, '/sign-out', html`<button>Sign out</button>`)}`;
}

function takeNotice({ req: { session } }: Response): string | undefined {
  const notice = session?.notice;
  if (notice) delete session.notice;
  return notice;
}

export function show(res: Response, { title, lead, problem, isWide, content, footer }: Page): void {
  const notice = takeNotice(res);
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${problem && 'Error: '}${title} · passfield demo</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/style.css" />
        <script type="module" src="/element.js"></script>
      </head>
      <body>
        <header>
          <a class="brand" href="/"><img src="/icon.svg" alt="" />passfield</a>
          <nav aria-label="Site">${navigation(res)}</nav>
        </header>
        <main class="${isWide && 'wide'}">
          ${notice && html`<p class="message" role="status">${sentence(notice)}</p>`}
          <div class="card">
            <h1>${title}</h1>
            ${lead && html`<p class="lead">${sentence(lead)}</p>`}
            ${problem?.message && html`<p class="message error" role="alert">${problem.message}</p>`}
            ${content}
          </div>
          ${footer && html`<p class="footer">${footer}</p>`}
        </main>
      </body>
    </html>`;
  // Pages hold CSRF and reset tokens, and must not come back from a cache after signing out.
  res.set('Cache-Control', 'no-store').send(page.source);
}
