import type { Requirements } from '@passfield/core/policy';
import { estimator } from './estimator.js';
import { valuesBeside, watchForm, type FormListener } from './form.js';
import { reactProps } from './react.js';
import { RemoteRequirements } from './remote-requirements.js';
import {
  fromJson,
  invalidOption,
  readRequirements,
  readTexts,
  readViolations,
} from './settings.js';
import { adoptStyles } from './styles.js';
import { ENGLISH, type Texts } from './texts.js';
import type { PasswordFieldElement, PasswordFieldTexts, ServerViolation } from './types.js';
import { View } from './view.js';

const JSON_SETTINGS = ['requirements', 'violations', 'texts'];
const ATTRIBUTES = ['name', 'label', 'state', 'optional', 'disabled', ...JSON_SETTINGS];
const PROPERTIES = [...ATTRIBUTES, 'value'];

// Node has no HTMLElement, and a server-side render must be able to import this file.
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

export class PasswordField extends Base implements PasswordFieldElement {
  static readonly observedAttributes = [...ATTRIBUTES, 'requirements-url'];

  readonly #view = new View(this);
  readonly #remote = new RemoteRequirements(() => this.#render());
  readonly #formListener: FormListener = {
    onOtherEdit: () => {
      if (this.requirements?.notSimilarTo) this.#render();
    },
    // A browser keeps a submitted text input in its autofill history, and offers to save no password.
    onSubmit: () => this.#reveal(false),
    onReset: (endsAction) => {
      const answer = reactProps(this)?.violations ?? this.#violations;
      this.#reset();
      if (endsAction) this.#assign('violations', answer);
    },
  };
  #requirements: Requirements | null = null;
  #violations: readonly ServerViolation[] = [];
  #texts: PasswordFieldTexts = {};
  #isEditing = false;
  #hasReactProps = false;
  #hasAskedForEstimator = false;
  /** Set while the element is in a document. */
  #connection: AbortController | undefined;

  constructor() {
    super();
    const { change, cancel, reveal, password, confirmation } = this.#view.parts;
    change.addEventListener('click', () => {
      this.#isEditing = true;
      this.#render();
      this.focus();
    });
    cancel.addEventListener('click', () => {
      this.#reset();
      this.focus();
    });
    reveal.addEventListener('click', ({ detail: clicks }) => {
      // Show appears where Change was, so it gets the second half of a double click on that.
      if (clicks > 1 && !this.#view.isRevealed) return this.focus();
      this.#reveal(!this.#view.isRevealed);
      this.#view.announce(this.#allTexts[this.#view.isRevealed ? 'shown' : 'hidden']);
    });
    password.addEventListener('focus', () => this.#loadEstimatorIfWanted());
    for (const input of [password, confirmation]) {
      input.addEventListener('input', () => this.#onEdit());
      // `change` is also all that some password managers send.
      for (const type of ['change', 'invalid']) {
        input.addEventListener(type, () => {
          this.#view.visited.add(input);
          this.#render();
        });
      }
    }
  }

  get name(): string {
    return this.getAttribute('name') || 'password';
  }
  set name(value: string) {
    this.#reflect('name', value);
  }

  get label(): string {
    return this.getAttribute('label') || 'Password';
  }
  set label(value: string) {
    this.#reflect('label', value);
  }

  get state(): PasswordFieldElement['state'] {
    return this.getAttribute('state') as PasswordFieldElement['state'];
  }
  set state(value: PasswordFieldElement['state']) {
    // Vue writes null as empty text.
    this.#reflect('state', value || null);
  }

  get optional(): boolean {
    return this.hasAttribute('optional');
  }
  set optional(value: boolean) {
    this.#reflect('optional', value ? '' : null);
  }

  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(value: boolean) {
    this.#reflect('disabled', value ? '' : null);
  }

  get value(): string {
    return this.#view.parts.password.value;
  }
  set value(value: string) {
    const text = value ?? '';
    // A binding writes back what was just typed.
    if (text === this.value) return;
    if (text === '') this.#view.clear();
    else this.#isEditing = true;
    this.#view.parts.password.value = text;
    this.#render();
  }

  get requirements(): Requirements | null {
    return this.#requirements ?? this.#remote.value;
  }
  set requirements(value: Requirements | null) {
    this.#requirements = readRequirements(fromJson('requirements', value));
    this.#render();
  }

  get violations(): readonly ServerViolation[] {
    return this.#violations;
  }
  set violations(value: readonly ServerViolation[]) {
    this.#violations = readViolations(fromJson('violations', value));
    if (this.#violations.length > 0) this.#isEditing = true;
    this.#render();
  }

  get texts(): PasswordFieldTexts {
    return this.#texts;
  }
  set texts(value: PasswordFieldTexts) {
    this.#texts = readTexts(fromJson('texts', value));
    this.#render();
  }

  /** React reads this as it hydrates the element, and gives no other sign of having done so. */
  override get firstChild(): ChildNode | null {
    if (!this.#hasReactProps) setTimeout(() => this.#takeReactProps());
    return super.firstChild;
  }

  override focus(options?: FocusOptions): void {
    this.#view.parts[this.#isOpen ? 'password' : 'change'].focus(options);
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (JSON_SETTINGS.includes(name)) return this.#assign(name, reactProps(this)?.[name] ?? value);
    if (name === 'requirements-url' && this.#connection) this.#remote.load(value);
    if (name === 'state' && value !== null) {
      if (value !== 'set' && value !== 'not-set') {
        reportError(invalidOption('state must be "set" or "not-set".'));
      }
      if (this.#connection && value !== old) this.#reset();
    }
    this.#render();
  }

  connectedCallback(): void {
    // A property that was set before the element was defined hides the accessor of its name.
    for (const name of PROPERTIES.filter((each) => Object.hasOwn(this, each))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      this.#assign(name, value);
    }
    this.#takeReactProps();
    this.#connection?.abort();
    this.#connection = new AbortController();
    adoptStyles(this.getRootNode());
    watchForm(this, this.#formListener, this.#connection.signal);
    this.#remote.load(this.getAttribute('requirements-url'));
    this.#render();
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
    this.#connection = undefined;
  }

  get #isOpen(): boolean {
    return this.state === null || this.#isEditing;
  }

  get #allTexts(): Texts {
    return { ...ENGLISH, ...this.#texts };
  }

  #reflect(attribute: string, value: string | null | undefined): void {
    if (value == null) this.removeAttribute(attribute);
    else this.setAttribute(attribute, value);
  }

  /** Sets a property where there is no caller to throw to. */
  #assign(name: string, value: unknown): void {
    try {
      Reflect.set(this, name, value);
    } catch (error) {
      reportError(error);
    }
  }

  #takeReactProps(): void {
    const props = reactProps(this);
    if (!props || this.#hasReactProps) return;
    this.#hasReactProps = true;
    for (const name of JSON_SETTINGS) if (props[name] != null) this.#assign(name, props[name]);
  }

  /** Most visitors of a page never choose a password, and are spared the download. */
  #loadEstimatorIfWanted(): void {
    const isInUse = this.value !== '' || this.#view.parts.password.matches(':focus');
    if (!isInUse || !this.requirements?.minStrength || this.#hasAskedForEstimator) return;
    this.#hasAskedForEstimator = true;
    void estimator.load().then(() => {
      if (this.value !== '') this.#view.announceChanges(this.#allTexts);
      this.#render();
    });
  }

  #onEdit(): void {
    // They were about another password.
    if (this.#violations.length > 0) this.#violations = [];
    this.#view.announceChanges(this.#allTexts);
    this.#render();
  }

  #reveal(isRevealed: boolean): void {
    this.#view.isRevealed = isRevealed;
    this.#render();
  }

  #reset(): void {
    const hadValue = this.value !== '';
    this.#view.clear();
    this.#violations = [];
    this.#isEditing = false;
    this.#render();
    // Or a bound model would keep the password that was taken back.
    for (const type of hadValue ? ['input', 'change'] : []) {
      this.dispatchEvent(new Event(type, { bubbles: true }));
    }
  }

  #render(): void {
    if (!this.#connection) return;
    const { name, label, state, optional, disabled, requirements, violations } = this;
    const isUnavailable = !requirements && this.#remote.hasFailed;
    const settings = { name, label, state, optional, disabled, requirements, violations };
    const others = valuesBeside(this, requirements?.notSimilarTo);
    this.#loadEstimatorIfWanted();
    this.#view.show(this.#isOpen);
    this.#view.draw({ ...settings, others, isUnavailable, texts: this.#allTexts });
  }
}
