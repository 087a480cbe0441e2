import type { Check, Status } from './checks.js';
import { create, icon } from './dom.js';
import type { Texts } from './texts.js';

// Each status has its own shape, so that colour is never the only sign.
const RING = 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11z';
const ICONS: Record<Status | 'failed', string> = {
  met: 'M3 8.5l3.5 3.5 6.5-8',
  unmet: RING,
  failed: 'M4 4l8 8M12 4l-8 8',
  serverOnly: `${RING}M8 5.5V8l1.75 1.25`,
};

/** One line. `isFlagged` turns a rule that is not met yet into one that has failed. */
export function checklistLine(check: Check, isFlagged: boolean, texts: Texts): HTMLLIElement {
  const { code, hint, status } = check;
  const look = status === 'unmet' && isFlagged ? 'failed' : status;
  const noteClass = status === 'serverOnly' ? 'pf-note' : 'pf-spoken';
  return create(
    'li',
    { class: `pf-check pf-${look}`, 'data-code': code },
    icon(ICONS[look]),
    create('span', {}, hint, create('span', { class: noteClass }, ` (${texts[status]})`)),
  );
}

/** What a screen reader should hear: only the lines that changed. */
export function describeChanges(
  before: readonly Check[],
  after: readonly Check[],
  texts: Texts,
): string {
  return after
    .filter(({ code, status }) => before.some((old) => old.code === code && old.status !== status))
    .map(({ hint, status }) => `${hint}: ${texts[status]}.`)
    .join(' ');
}
