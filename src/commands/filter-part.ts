/** One of the two outputs of `filter`, which must come out as a whole file whichever records it gets. */
export class Part {
  /** What must still be written to make the file whole. */
  closer = '';
  #bytes: Buffer[] = [];
  #text = '';
  /** The beginning of a frame or graph, which is written only if something comes of it. */
  #held: string | undefined;
  #heldCloser = '';
  #standIn = '';
  /** Whether the current array or object has an item in this part, so that the next needs a comma. */
  #hasItem = false;

  constructor(private readonly encode: (text: string) => Buffer) {}

  /** Holds back all that `share` is given until `write` is called. If it never is, the stand-in is written instead. */
  hold(standIn = '', closer = ''): void {
    [this.#held, this.#standIn, this.#heldCloser] = ['', standIn, closer];
  }

  get isHolding(): boolean {
    return this.#held !== undefined;
  }

  /** Takes text that is no reason to write what is held back. */
  share(text: string): void {
    if (this.#held === undefined) this.#text += text;
    else this.#held += text;
  }

  write(text: string): void {
    if (this.#held !== undefined) [this.#text, this.closer] = [this.#text + this.#held, this.#heldCloser];
    this.#held = undefined;
    this.#text += text;
  }

  writeBytes(bytes: Buffer): void {
    this.#flush();
    this.#bytes.push(bytes);
  }

  /** Gives an item's text, after the separator if this part has an item before it. */
  separated(separator: string, item: string): string {
    const text = this.#hasItem ? separator + item : item;
    this.#hasItem = true;
    return text;
  }

  endList(): void {
    this.#hasItem = false;
  }

  /** Ends the frame or graph, with the source's own closing if there is one. */
  close(closing = this.closer): void {
    this.#text += this.#held === undefined ? closing : this.#standIn;
    [this.#held, this.closer] = [undefined, ''];
  }

  /** Gives what has been written since the last call. */
  take(): Buffer[] {
    this.#flush();
    return this.#bytes.splice(0);
  }

  #flush(): void {
    if (this.#text !== '') this.#bytes.push(this.encode(this.#text));
    this.#text = '';
  }
}
