import { startsReactAction } from './react.js';

export interface FormListener {
  /** Another of the form's controls has a new value. */
  onOtherEdit(): void;
  onSubmit(): void;
  /** `endsAction`: React is tidying up after a submission, and nobody has asked to start again. */
  onReset(endsAction: boolean): void;
}

/** Listens at the root, since which form the element is in can change while it is connected. */
export function watchForm(field: Element, listener: FormListener, signal: AbortSignal): void {
  const root = field.getRootNode();
  const isOurs = ({ target }: Event): boolean => target === field.closest('form');
  let isInAction = false;

  const onEdit = (event: Event): void => {
    const control = event.target as HTMLInputElement;
    if (control.form === field.closest('form') && !field.contains(control)) listener.onOtherEdit();
  };
  const onSubmit = (event: Event): void => {
    if (!isOurs(event)) return;
    isInAction = startsReactAction(event as SubmitEvent);
    listener.onSubmit();
  };
  const onReset = (event: Event): void => {
    if (!isOurs(event) || event.defaultPrevented) return;
    listener.onReset(isInAction);
    isInAction = false;
  };
  root.addEventListener('input', onEdit, { signal, capture: true });
  root.addEventListener('change', onEdit, { signal, capture: true });
  root.addEventListener('submit', onSubmit, { signal, capture: true });
  root.addEventListener('reset', onReset, { signal });
}

/**
 * What the form's controls of these names hold. Beside a field named `user[password]` or
 * `user.password`, `email` is first looked for as `user[email]` or `user.email`.
 */
export function valuesBeside(
  field: Element & { readonly name: string },
  names: readonly string[] = [],
): Record<string, string[]> {
  const controls = [...(field.closest('form')?.elements ?? [])] as HTMLInputElement[];
  const named = (name: string): HTMLInputElement[] => controls.filter((each) => each.name === name);
  const values: Record<string, string[]> = {};
  for (const name of names) {
    const siblings = named(field.name.replace(/[^.[\]]+(?=]?$)/, () => name));
    const found = siblings.length > 0 ? siblings : named(name);
    if (found.length > 0) values[name] = found.filter(isChosen).map(({ value }) => value);
  }
  return values;
}

function isChosen({ type, checked }: HTMLInputElement): boolean {
  return checked || (type !== 'radio' && type !== 'checkbox');
}
