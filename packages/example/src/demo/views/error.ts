import type { Response } from 'express';
import { html } from './html.js';
import { show } from './layout.js';

export function showError(res: Response, status: number, title: string, lead: string): void {
  show(res.status(status), { title, lead, content: html`<p><a href="/">Go to the start</a></p>` });
}
