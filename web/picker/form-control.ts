/** What makes an element behave in a form as the built-in controls do. */
export class FormControl extends HTMLElement {
  static readonly formAssociated = true;
  protected readonly internals = this.attachInternals();

  get form() {
    return this.internals.form;
  }

  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string) {
    this.setAttribute('name', name);
  }

  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', disabled);
  }

  get validity() {
    return this.internals.validity;
  }

  get validationMessage() {
    return this.internals.validationMessage;
  }

  checkValidity() {
    return this.internals.checkValidity();
  }

  reportValidity() {
    return this.internals.reportValidity();
  }

  protected get labelText(): string | undefined {
    return this.getAttribute('aria-label') ?? this.internals.labels[0]?.textContent?.trim();
  }

  /** A page may set a property before this script has loaded, which hides the setter. */
  protected adopt(...properties: string[]): void {
    for (const name of properties.filter((it) => Object.hasOwn(this, it))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }
}
