import { create } from './dom.js';

export interface Parts {
  /** What an existing item shows until Change is pressed. */
  readonly summary: HTMLElement;
  readonly title: HTMLElement;
  readonly status: HTMLElement;
  readonly change: HTMLButtonElement;

  readonly editor: HTMLElement;
  readonly label: HTMLLabelElement;
  readonly password: HTMLInputElement;
  readonly reveal: HTMLButtonElement;
  readonly meter: HTMLElement;
  readonly meterWord: HTMLElement;
  readonly confirmationLabel: HTMLLabelElement;
  readonly confirmation: HTMLInputElement;
  readonly violations: HTMLElement;
  readonly checklist: HTMLElement;
  readonly advice: HTMLElement;
  readonly unavailable: HTMLElement;
  readonly cancel: HTMLButtonElement;
  readonly announcer: HTMLElement;
}

let instances = 0;

/** The element's nodes, without their texts. They go in the light DOM, where forms find them. */
export function createParts(): Parts {
  const prefix = `password-field-${++instances}`;
  const ids = (...parts: string[]): string => parts.map((part) => `${prefix}-${part}`).join(' ');
  const named = (part: string): Record<string, string> => ({ id: ids(part), class: `pf-${part}` });
  const row = (...children: Node[]): HTMLElement => create('div', { class: 'pf-row' }, ...children);

  // Named by its own text and the field's label: "Change Password".
  const button = (part: string, ...label: string[]): HTMLButtonElement =>
    create('button', {
      id: ids(part),
      class: `pf-button pf-${part}`,
      type: 'button',
      'aria-labelledby': ids(part, ...label),
    });

  // No maxlength: it would cut a pasted password short without a word.
  const input = (part: string, describedBy: string): HTMLInputElement =>
    create('input', {
      id: ids(part),
      class: 'pf-input',
      type: 'password',
      autocomplete: 'new-password',
      // A revealed password is plain text, which a spelling service would be sent.
      spellcheck: 'false',
      autocapitalize: 'none',
      autocorrect: 'off',
      'aria-describedby': describedBy,
    });

  const parts = {
    title: create('span', { id: ids('title'), class: 'pf-label' }),
    status: create('span', named('status')),
    change: button('change', 'title'),
    label: create('label', { ...named('label'), for: ids('password') }),
    password: input('password', ids('violations', 'checklist', 'advice', 'unavailable')),
    reveal: button('reveal', 'label'),
    meter: create('div', {
      class: 'pf-meter',
      role: 'meter',
      'aria-valuemin': '0',
      'aria-valuemax': '4',
    }),
    meterWord: create('span', { class: 'pf-meter-word' }),
    confirmationLabel: create('label', { class: 'pf-label', for: ids('confirmation') }),
    confirmation: input('confirmation', ids('violations')),
    violations: create('div', { ...named('violations'), role: 'alert' }),
    // Safari drops the role of a list that has no bullets.
    checklist: create('ul', { ...named('checklist'), role: 'list' }),
    advice: create('div', named('advice')),
    unavailable: create('p', named('unavailable')),
    cancel: button('cancel'),
    announcer: create('div', { class: 'pf-spoken', role: 'status' }),
  };
  const bars = Array.from({ length: 5 }, () => create('span', { class: 'pf-bar' }));
  parts.meter.append(...bars, parts.meterWord);
  parts.change.setAttribute('aria-describedby', ids('status'));
  return {
    ...parts,
    summary: create('div', { class: 'pf-summary' }, parts.title, row(parts.status, parts.change)),
    editor: create(
      'div',
      { class: 'pf-editor' },
      parts.label,
      row(parts.password, parts.reveal),
      parts.meter,
      parts.confirmationLabel,
      row(parts.confirmation),
      parts.violations,
      parts.checklist,
      parts.advice,
      parts.unavailable,
      parts.cancel,
      parts.announcer,
    ),
  };
}
