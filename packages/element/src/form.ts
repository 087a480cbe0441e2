import { startsReactAction } from './react.js';

export interface FormListener {
  onSubmit(): void;
  /** `endsAction`: React is tidying up after a submission, and nobody has asked to start again. */
  onReset(endsAction: boolean): void;
}

/** Listens at the root, since which form the element is in can change while it is connected. */
export function watchForm(field: Element, listener: FormListener, signal: AbortSignal): void {
  const root = field.getRootNode();
  const isOurs = ({ target }: Event): boolean => target === field.closest('form');
  let isInAction = false;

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
  root.addEventListener('submit', onSubmit, { signal, capture: true });
  root.addEventListener('reset', onReset, { signal });
}
