import type { Configuration } from '../config/configuration';
import type { Shard } from '../config/options';
import type { NoteTopic, OnNote } from '../formats/reader';
import type { Chunks } from '../io/chunks';
import { reasonOf } from '../io/errors';
import type { InputFile } from '../io/input-files';
import { openSourceFile, sourceOfTable, type SourceFile } from '../io/source-file';
import { LintError } from '../linter/errors';
import { isAdvisory } from '../linter/trust';
import { FileContext, type RunnerHooks } from './file-context';
import { openOrPassOver } from './pass-over';

/** What a command does with one open file. `reopen` closes it, and gives the same file from its start. */
export type FileTask<T> = (context: FileContext, reopen: () => Promise<FileContext>) => AsyncIterable<T>;

/** Opens a file and runs a task on it, unless the file is passed over. */
export async function* runFile<T>(
  inputFile: InputFile,
  configuration: Configuration,
  run: RunnerHooks,
  task: FileTask<T>,
): AsyncGenerator<T> {
  const { name, path, stats, sheet } = inputFile;
  const settings = configuration.settingsFor(name);
  // The notes on a file that may yet be passed over are held back. A file that is read twice gives each note once.
  const notes = new Map<string, NoteTopic | undefined>();
  let holdsNotes = true;
  const note: OnNote = (message, topic) => {
    if (!holdsNotes && !notes.has(message)) run.note(message, topic);
    notes.set(message, topic);
  };
  let hasIris = false;
  const countIris = (count: number): void => {
    hasIris ||= count > 0;
    run.countIris(count);
  };

  let source: SourceFile | undefined;
  const open = async (): Promise<FileContext> => {
    source?.close();
    source = undefined;
    source = sheet
      ? sourceOfTable('xlsx', sheet)
      : await openSourceFile(name, withProgress(inputFile.open(), run), settings, note, stats && path);
    const linterSettings = configuration.linterSettingsFor(name, source.format);
    return new FileContext(inputFile, source, linterSettings, { ...run, note, countIris });
  };

  try {
    const context = await openOrPassOver(inputFile, settings, open);
    if (typeof context === 'string') return run.note(`passed over, as ${context}`, 'passed-over');
    if (run.isShard && context.document.settings.remembersRun) {
      throw new Error('INCONSISTENT_SPELLING compares the IRIs of a whole run, so it cannot be used with --shard');
    }
    if (run.shard && !takesShare(context, run.shard, run)) return;
    for (const [message, topic] of notes) run.note(message, topic);
    holdsNotes = false;
    run.countFile();
    yield* task(context, open);
    if (!hasIris && run.shard === undefined) note('no IRI was found', 'no-iris');
  } catch (error) {
    if (!isAdvisory(inputFile, settings, source?.format)) throw error;
    run.note(`could not be checked in full, which fails the run only if it is named: ${problemOf(error, name)}`);
  } finally {
    source?.close();
  }
}

function problemOf(error: unknown, name: string): string {
  const failure = error instanceof LintError ? error.failures[0] : undefined;
  if (failure?.file !== name) return reasonOf(error);
  return failure.line === undefined ? failure.message : `at line ${failure.line}, ${failure.message}`;
}

/** A file that cannot be cut into shares goes to the first shard. */
function takesShare(context: FileContext, shard: Shard, run: RunnerHooks): boolean {
  if (context.limitTo(shard) || shard.index === 0) return true;
  run.note('left to shard 1, as only uncompressed N-Triples, N-Quads, JSON Lines and lists can be shared out');
  return false;
}

async function* withProgress(chunks: Chunks, { onProgress }: RunnerHooks): Chunks {
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    onProgress?.(bytes);
    yield chunk;
  }
}
