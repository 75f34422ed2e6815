import type { NoteTopic } from '../formats/reader';
import { asLine, type Message } from '../linter/errors';
import { fileName } from '../report/wording';
import { plural } from '../util/describe';

/** Up to this many notes are printed as they are. */
const MAX_PRINTED = 5;

interface Topic {
  /** The topic without a name takes all other notes. */
  readonly name: NoteTopic | undefined;
  /** Without this, the topic's first note stands for all of them. */
  readonly summary?: (files: string) => string;
}

/** These are in the order in which they are printed. */
const TOPICS: readonly Topic[] = [
  { name: 'passed-over', summary: (files) => `passed over ${files} that may not be data` },
  { name: 'not-fixed', summary: (files) => `did not fix ${files}` },
  { name: 'obstacle' },
  { name: 'syntax' },
  { name: 'no-iris', summary: (files) => `found no IRI in ${files}` },
  { name: 'fields', summary: (files) => `guessed which columns or keys hold IRIs in ${files}` },
  { name: 'unknown-extensions' },
  { name: 'baseline' },
  { name: 'project' },
  { name: undefined },
];

/** `each` prints every note as it comes, and `summary` a few lines at the end. */
export type NoteMode = 'each' | 'summary' | 'none';

/** Keeps the notes of a run over many files from burying its findings. */
export class Notes {
  #held: Message[] = [];
  readonly #counts = new Map<Topic, { readonly first: Message; last: string; files: number }>();

  constructor(
    private readonly mode: NoteMode,
    private readonly say: (line: string) => void,
  ) {}

  add(note: Message): void {
    if (this.mode === 'each') this.say(`note: ${asLine(note)}`);
    if (this.mode !== 'summary') return;
    if (this.#held.length <= MAX_PRINTED) this.#held.push(note);
    const topic = TOPICS.find(({ name }) => name === note.topic)!;
    const count = this.#counts.get(topic);
    if (!count) this.#counts.set(topic, { first: note, last: note.file, files: 1 });
    else if (count.last !== note.file) [count.last, count.files] = [note.file, count.files + 1];
  }

  /** Prints what has been held back. */
  flush(): void {
    const lines = this.#held.length <= MAX_PRINTED ? this.#held.map(asLine) : this.#summary();
    for (const line of lines) this.say(`note: ${line}`);
    this.#held = [];
    this.#counts.clear();
  }

  #summary(): string[] {
    const lines = TOPICS.flatMap((topic) => {
      const count = this.#counts.get(topic);
      if (!count) return [];
      if (!topic.summary) return asLine(count.first) + (count.files > 1 ? ', and more elsewhere' : '');
      return `${topic.summary(plural(count.files, 'file'))} (${count.files > 1 ? 'first: ' : ''}${fileName(count.first.file)})`;
    });
    return [...lines, '--verbose shows the notes file by file'];
  }
}
