/** Markup that is safe to send. Only `html` makes it. */
class Markup {
  constructor(readonly source: string) {}
}
export type { Markup };

type Value = Markup | string | number | false | null | undefined | readonly Value[];

function render(value: Value): string {
  if (value instanceof Markup) return value.source;
  if (Array.isArray(value)) return value.map(render).join('');
  if (value == null || value === false) return '';
  return String(value).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A template whose values are escaped, for text and for quoted attributes alike. */
export function html(strings: TemplateStringsArray, ...values: Value[]): Markup {
  return new Markup(String.raw({ raw: strings }, ...values.map(render)));
}

/** An email address that, if too long for a line, breaks before its `@` or a dot. */
export function address(email: string): Markup {
  return html`${email.split(/(?=[@.].)/).map((part, index) => [index > 0 && html`<wbr />`, part])}`;
}

/** A sentence in which an address moves to the next line whole, where that is enough. */
export function sentence(text: string): Markup {
  const keepWhole = (word: string): Markup => html`<span class="whole">${address(word)}</span>`;
  return html`${text.split(/( )/).map((word) => (word.includes('@') ? keepWhole(word) : word))}`;
}
