/** The earlier states of a view's fields, behind its Undo button. A browser's own undo ends where a script sets a field. */
export class History<State> {
  readonly #earlier: State[] = [];
  #isTyping = false;

  constructor(
    private readonly button: HTMLButtonElement,
    restore: (state: State) => void,
  ) {
    button.disabled = true;
    button.addEventListener('click', () => {
      const state = this.#earlier.pop();
      this.#isTyping = false;
      button.disabled = this.#earlier.length === 0;
      if (state !== undefined) restore(state);
    });
  }

  /** Keeps a state that a fix, an example or another file is about to replace. */
  keep(state: State): void {
    this.#earlier.push(state);
    this.#isTyping = this.button.disabled = false;
  }

  /** All the typing between two other changes is undone as one step. */
  keepBeforeTyping(state: State): void {
    if (this.#isTyping || this.#earlier.length === 0) return;
    this.keep(state);
    this.#isTyping = true;
  }
}
