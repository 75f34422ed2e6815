import type { InputFile } from '../../io/input-files';
import type { Diagnostic } from '../../linter/diagnostic';
import type { RunnerHooks } from '../file-context';
import type { WorkerPool } from './pool';
import type { FileOutcome } from './protocol';

/** The workers get no more files once this many diagnostics wait for their turn, so that memory stays bounded. */
const MAX_WAITING_DIAGNOSTICS = 20_000;

/**
 * Lets workers check whole files before their turn. The main thread goes through the list from its start and the
 * workers from its end, so they finish together where they meet, and the report keeps the order of the list.
 */
export class EarlyChecks {
  readonly #unclaimed: Set<InputFile>;
  readonly #candidates: InputFile[];
  readonly #outcomes = new Map<InputFile, Promise<FileOutcome | undefined>>();
  #waitingDiagnostics = 0;

  constructor(
    inputFiles: readonly InputFile[],
    private readonly pool: WorkerPool,
  ) {
    this.#candidates = [...inputFiles];
    this.#unclaimed = new Set(inputFiles);
    pool.onRoom = () => this.#handOut();
  }

  /** The outcome of a file whose turn has come, or `undefined` if the main thread must check it. */
  async outcomeOf(inputFile: InputFile): Promise<FileOutcome | undefined> {
    this.#unclaimed.delete(inputFile);
    const outcome = await this.#outcomes.get(inputFile);
    this.#outcomes.delete(inputFile);
    return outcome;
  }

  /** Gives the run the notes that it would have got if the main thread had checked the file. */
  *replay({ events, isRead, iris }: FileOutcome, run: RunnerHooks): Generator<Diagnostic[]> {
    if (isRead) run.countFile();
    run.countIris(iris);
    for (const event of events) {
      if ('note' in event) run.note(...event.note);
      else yield run.accept(event.map((each) => ({ ...each, excerpt: () => each.excerpt })));
    }
  }

  #handOut(): void {
    while (this.#waitingDiagnostics < MAX_WAITING_DIAGNOSTICS) {
      const inputFile = this.#candidates.at(-1);
      if (inputFile === undefined || !this.#unclaimed.has(inputFile)) return;
      const outcome = this.pool.checkFile({ path: inputFile.path!, folder: inputFile.folder }, inputFile.stats!.size);
      if (outcome === undefined) return;
      this.#unclaimed.delete(inputFile);
      this.#outcomes.set(inputFile, outcome);
      void outcome.then((each) => (this.#waitingDiagnostics += each?.diagnosticCount ?? 0));
      this.#candidates.pop();
    }
  }
}
