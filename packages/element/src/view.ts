import type { Requirements } from '@passfield/core/policy';
import { checklistLine, describeChanges } from './checklist.js';
import { checkEntry, type Entry, type Findings } from './checks.js';
import { create, setText } from './dom.js';
import { describeReading, drawMeter } from './meter.js';
import { createParts, type Parts } from './parts.js';
import { passwordRules } from './password-rules.js';
import { endOfHydration } from './react.js';
import { translate, type Texts } from './texts.js';
import type { ServerViolation } from './types.js';

/** Everything that the view shows, but for what is typed. */
export interface Model {
  readonly name: string;
  readonly label: string;
  readonly state: string | null;
  readonly optional: boolean;
  readonly disabled: boolean;
  readonly requirements: Requirements | null;
  readonly others: Entry['others'];
  readonly isUnavailable: boolean;
  readonly violations: readonly ServerViolation[];
  readonly texts: Texts;
}

type Shown = Pick<Findings, 'checks' | 'reading' | 'advice'>;

// Long enough for a screen reader to finish echoing the keys.
const TYPING_PAUSE_MS = 600;

/** Draws a model into the parts, and keeps what only matters to the look. */
export class View {
  readonly parts: Parts = createParts();
  /** The inputs that the person has finished with, and whose problems therefore show as errors. */
  readonly visited = new Set<HTMLInputElement>();
  isRevealed = false;

  readonly #host: Element;
  #shown: Shown = { checks: [], advice: [] };
  #announced: Shown | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #violations: readonly ServerViolation[] | undefined;

  constructor(host: Element) {
    this.#host = host;
    // While a page is being parsed, the element is connected before its children arrive.
    new MutationObserver(() => {
      host.prepend(...host.querySelectorAll(':scope > div ~ noscript'));
    }).observe(host, { childList: true });
  }

  /** Closed, the inputs are out of the document: no form submits them and no manager fills them. */
  show(isOpen: boolean): void {
    const part = isOpen ? this.parts.editor : this.parts.summary;
    if (part.parentNode === this.#host) return;
    // A <noscript> does no harm, and hydration expects to find it first.
    const fallback = this.#host.querySelectorAll(':scope > noscript');
    this.#host.replaceChildren(...fallback, endOfHydration(), part);
  }

  draw(model: Model): void {
    this.#drawTexts(model);
    this.#drawControls(model);
    this.#drawViolations(model.violations);
    this.#drawFindings(model);
  }

  /** Call before drawing an edit: once typing pauses, says what has changed since. */
  announceChanges(texts: Texts): void {
    const before = (this.#announced ??= this.#shown);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#announced = undefined;
      this.announce(describeNews(before, this.#shown, texts));
    }, TYPING_PAUSE_MS);
  }

  announce(text: string): void {
    if (text) this.parts.announcer.textContent = text;
  }

  /** Forgets what was typed, and all that followed from it. */
  clear(): void {
    const { password, confirmation, announcer } = this.parts;
    password.value = confirmation.value = announcer.textContent = '';
    clearTimeout(this.#timer);
    this.#announced = undefined;
    this.visited.clear();
    this.isRevealed = false;
  }

  #drawTexts({ label, state, texts, isUnavailable }: Model): void {
    const { parts } = this;
    setText(parts.title, label);
    setText(parts.label, label);
    setText(parts.status, state === 'set' ? texts.set : state === 'not-set' ? texts.notSet : '');
    parts.status.classList.toggle('pf-set', state === 'set');
    setText(parts.change, texts.change);
    setText(parts.reveal, this.isRevealed ? texts.hide : texts.show);
    setText(parts.confirmationLabel, texts.confirm);
    setText(parts.unavailable, isUnavailable ? texts.unavailable : '');
    setText(parts.cancel, texts.cancel);
  }

  #drawControls({ name, state, optional, disabled, requirements }: Model): void {
    const { password, confirmation, change, reveal, cancel } = this.parts;
    password.name = name;
    confirmation.name = `${name}_compare`;
    for (const input of [password, confirmation]) {
      input.type = this.isRevealed ? 'text' : 'password';
      // A blank password would erase the stored one, so it takes `optional` to submit one.
      input.required = !optional;
      if (requirements) input.setAttribute('passwordrules', passwordRules(requirements));
      else input.removeAttribute('passwordrules');
    }
    for (const control of [password, confirmation, change, reveal, cancel]) {
      control.disabled = disabled;
    }
    cancel.hidden = state === null;
  }

  #drawViolations(violations: readonly ServerViolation[]): void {
    // Drawing them again would sound the alert again.
    if (violations === this.#violations) return;
    this.#violations = violations;
    this.parts.violations.replaceChildren(
      ...violations.map((each) => create('p', {}, typeof each === 'string' ? each : each.message)),
    );
  }

  #drawFindings({ requirements, others, violations, texts }: Model): void {
    const { password, confirmation, checklist } = this.parts;
    const refusals = violations.map((each) =>
      typeof each === 'string' ? { message: each } : each,
    );
    const refused = refusals.map(({ code }) => code);
    const entry = { password: password.value, confirmation: confirmation.value, others, refused };
    const findings = checkEntry(entry, requirements, texts);
    const { checks, reading, passwordProblem, confirmationProblem } = findings;
    password.setCustomValidity(passwordProblem);
    confirmation.setCustomValidity(confirmationProblem);

    const inputFor = (code: string | undefined): HTMLInputElement =>
      code === 'MISMATCH' ? confirmation : password;
    const isWrong = (input: HTMLInputElement): boolean =>
      this.visited.has(input) && !input.validity.valid;
    for (const input of [password, confirmation]) {
      const isRefused = refused.some((code) => inputFor(code) === input);
      input.setAttribute('aria-invalid', String(isRefused || isWrong(input)));
    }
    checklist.replaceChildren(
      ...checks.map((check) =>
        checklistLine(check, refused.includes(check.code) || isWrong(inputFor(check.code)), texts),
      ),
    );

    const hints = new Set([...refusals.flatMap(({ hints }) => hints ?? []), ...findings.advice]);
    const advice = [...hints].map((hint) => translate(hint, texts)).filter(Boolean);
    this.parts.advice.replaceChildren(...advice.map((sentence) => create('p', {}, sentence)));
    drawMeter(this.parts, reading, texts);
    this.#shown = { checks, reading, advice };
  }
}

function describeNews(before: Shown, after: Shown, texts: Texts): string {
  const isRescored = before.reading?.score !== after.reading?.score;
  return [
    describeChanges(before.checks, after.checks, texts),
    isRescored && describeReading(after.reading, texts),
    ...after.advice.filter((sentence) => !before.advice.includes(sentence)),
  ]
    .filter(Boolean)
    .join(' ');
}
