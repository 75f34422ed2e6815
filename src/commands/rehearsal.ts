import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import type { LintOptions } from '../config/options';
import type { FileContext } from '../engine/file-context';
import { Runner } from '../engine/runner';
import type { InputFile } from '../io/input-files';
import { nearbyPath } from '../io/nearby-file';
import { realPath, statsOf, systemPath } from '../io/paths';
import { Spool } from '../io/spool';
import type { Document } from '../linter/document';
import type { FixSettings } from '../linter/fix';
import type { Verdicts } from '../linter/project/verdicts';
import { PlanError, type Plan } from '../linter/respell/plan';
import { Rewriter, type RewriterOptions } from '../linter/respell/rewriter';
import { Trial, type DryRun } from '../linter/respell/trial';
import { reasonNotToWrite } from './fix-targets';

/** Reads all the files of a run, as often as it takes to settle a plan, before any of them is written. */
export class Rehearsal {
  /** These can all be read again, streams included. */
  readonly inputFiles: readonly InputFile[];
  readonly #runner: Runner;
  readonly #spools: Spool[] = [];
  readonly #namesByPath = new Map<string, string>();
  /** The contexts among the run's files, as they were at first. One may be written before the documents that use it. */
  readonly #contextsByPath = new Map<string, string>();

  constructor(
    readonly plan: Plan,
    inputFiles: Iterable<InputFile>,
    options: LintOptions,
    private readonly fixes?: FixSettings,
  ) {
    // A shard must see the obstacles of all the shards. Notes and failures are told by the reading that writes.
    const quiet = { shard: undefined, updateBaseline: false, onNote: undefined, onFailure: () => undefined };
    this.#runner = new Runner({ ...options, ...quiet });
    this.inputFiles = Array.from(inputFiles, (inputFile) => {
      if (inputFile.stats && statsOf(inputFile.path)) this.#namesByPath.set(realPath(inputFile.path!), inputFile.name);
      if (!inputFile.isStream) return inputFile;
      const spool = new Spool(() => inputFile.open());
      this.#spools.push(spool);
      return { ...inputFile, open: () => spool.open() };
    });
  }

  useProject(project: Verdicts): void {
    this.#runner.configuration.useProject(project);
  }

  /** Tries every file against the plan, until the plan can be carried out in all of them. */
  async settle(): Promise<void> {
    do await this.read((context) => new Trial(this.plan, this.#documentOf(context), this.#optionsOf(context)));
    while (this.plan.endRound());
  }

  async read(start: (context: FileContext) => DryRun): Promise<void> {
    const { plan } = this;
    let refusal: PlanError | undefined;
    const readings = this.#runner.run(
      this.inputFiles,
      async function* (context) {
        const { name } = context.document;
        try {
          const dryRun = start(context);
          const filter = { passes: dryRun.passes, passesAnyEnding: () => false };
          for await (const parsed of context.withDocument(dryRun.document).parse(filter)) dryRun.add(parsed);
          dryRun.end();
          if (context.source.hasTrailingBytes())
            plan.doNotWrite(name, 'the bytes after the compressed data would be lost');
        } catch (error) {
          if (error instanceof PlanError) refusal = error;
          else plan.doNotWrite(name, 'this file cannot be read to its end');
        }
        yield refusal;
      },
      false,
    );
    for await (const error of readings) if (error) throw error;
  }

  /** What makes the changes of the settled plan in one file. */
  rewriterFor(context: FileContext): Rewriter {
    return new Rewriter(this.plan, this.#documentOf(context), this.#optionsOf(context));
  }

  close(): void {
    for (const spool of this.#spools) spool.close();
  }

  #optionsOf(context: FileContext): RewriterOptions {
    return { fixes: this.fixes, reasonNotToWrite: reasonNotToWrite(context) ?? reasonNotToReplace(context.inputFile) };
  }

  #documentOf({ document, inputFile }: FileContext): Document {
    return {
      ...document,
      readFile: (path) => this.#asAtFirst(path, document.readFile(path)),
      readNearbyFile: (reference) => {
        const text = document.readNearbyFile?.(reference);
        return text && this.#asAtFirst(nearbyPath(inputFile.path!, reference), text);
      },
    };
  }

  #asAtFirst(path: string, text: string): string {
    const real = realPath(path);
    const name = this.#namesByPath.get(real);
    if (name === undefined) return text;
    if (!this.#contextsByPath.has(real)) {
      this.#contextsByPath.set(real, text);
      this.plan.contextFiles.set(text, name);
    }
    return this.#contextsByPath.get(real)!;
  }
}

/** A file is replaced by a new one in its folder. Finding that out only then would leave the run half done. */
function reasonNotToReplace({ path, stats }: InputFile): string | undefined {
  try {
    if (stats) accessSync(systemPath(dirname(realPath(path!))), constants.W_OK);
    return undefined;
  } catch {
    return "this file's folder cannot be written to";
  }
}
