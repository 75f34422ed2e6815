import { dirname } from 'node:path';
import type { Configuration } from '../config/configuration';
import { formatOfName } from '../formats/detect';
import { findInputFiles, type InputFile } from '../io/input-files';
import { realPath } from '../io/paths';
import type { Message } from '../linter/errors';
import { Collector } from '../linter/project/collector';
import { asListedVocabulary, canDefine, definitionsIn, type Contribution } from '../linter/project/contribution';
import { judge } from '../linter/project/judge';
import { fullIndexReason, MAX_MENTIONS, ProjectIndex, uncheckedProjectNote } from '../linter/project/project-index';
import { noVerdicts, type Verdicts } from '../linter/project/verdicts';
import { SharedState } from '../linter/shared-state';
import type { FileContext } from './file-context';
import { isRdfByName, MAX_DATA_LENGTH, MAX_ONTOLOGY_LENGTH, preview, type Preview } from './project-preview';
import { runFile } from './run-file';

const MAX_TOTAL_LENGTH = 64 * 2 ** 20;
const UNREADABLE = 'it may define terms and could not be read';
const SSSOM_COLUMN = /\bpredicate_id\b/;

/** Thrown where the index would lack definitions, so that any finding might be false. */
class IncompleteIndex extends Error {
  constructor(
    readonly file: string,
    reason: string,
  ) {
    super(uncheckedProjectNote(reason));
  }
}

export interface Project {
  readonly index: ProjectIndex;
  readonly verdicts: Verdicts;
}

/** The previews of the files in archives, each of which must be read before the next is asked for. */
type Members = AsyncIterable<Preview> | Iterable<Preview>;

/** What each file has given. The language server keeps a file's preview until the file changes, so it is read only once. */
const collected = new WeakMap<Preview, Contribution | undefined>();

/** Reads a run's files into a `ProjectIndex` before any is checked, and works out what follows from it. */
export async function readProject(
  previews: readonly Preview[],
  configuration: Configuration,
  members: Members = [],
): Promise<Project> {
  const index = new ProjectIndex();
  try {
    return { index, verdicts: await new ProjectReader(index, configuration).read(previews, members) };
  } catch (error) {
    if (!(error instanceof IncompleteIndex)) throw error;
    const note: Message = { file: error.file, message: error.message };
    return { index, verdicts: { ...noVerdicts(), notes: [note] } };
  }
}

class ProjectReader {
  readonly #unindexed = new Set<string>();
  #mentions = 0;
  /** By file, why the index lacks it. The other files are read all the same, since an editor looks their terms up. */
  readonly #gaps = new Map<string, string>();
  /** How many more bytes of data may be indexed. The ontologies have taken their share beforehand. */
  #roomForData = 0;

  constructor(
    private readonly index: ProjectIndex,
    private readonly configuration: Configuration,
  ) {}

  async read(previews: readonly Preview[], members: Members): Promise<Verdicts> {
    const ontologies = previews.filter(({ hasHeader, length }) => hasHeader && length <= MAX_ONTOLOGY_LENGTH);
    this.#roomForData = ontologies.reduce((room, { length }) => room - length, MAX_TOTAL_LENGTH);
    if (this.#roomForData < 0) {
      const reason = `this and the run's other ontologies pass the index's limit of ${MAX_TOTAL_LENGTH / 2 ** 20} MB`;
      throw new IncompleteIndex(ontologies[0]!.inputFile.name, reason);
    }
    for (const group of [previews, members]) {
      for await (const each of group) {
        const contribution = await this.#contributionOf(each);
        if (contribution) this.index.set(contribution);
      }
    }
    const names = new Set(previews.map(({ inputFile }) => inputFile.name));
    for (const each of this.configuration.vocabularyContributions) {
      if (!names.has(each.file)) this.index.set(asListedVocabulary(each));
    }
    const verdicts = this.#judge();
    const { terms, namespaces, headerLinks, placed, owned, unindexed } = verdicts;
    const mayReport = terms.size + namespaces.size + headerLinks.size + placed.length + owned.size * unindexed.size > 0;
    if (!mayReport) return verdicts;

    // A hook names only the files that have changed, and their terms may be defined in others.
    const neighbours = neighboursOf(previews.map(({ inputFile }) => inputFile));
    for (const inputFile of neighbours) {
      const previewed = await preview(inputFile, this.configuration);
      const contribution = previewed && (await this.#contributionOf(previewed));
      if (contribution) this.index.set(definitionsIn(contribution));
    }
    return neighbours.length > 0 ? this.#judge() : verdicts;
  }

  #judge(): Verdicts {
    const [gap] = this.#gaps;
    if (gap) throw new IncompleteIndex(...gap);
    return judge(this.index, this.configuration.listedVocabularies, this.#unindexed);
  }

  async #contributionOf(previewed: Preview): Promise<Contribution | undefined> {
    const { name } = previewed.inputFile;
    const contribution = collected.has(previewed) ? collected.get(previewed) : await this.#collect(previewed);
    this.#mentions += contribution?.mentions.size ?? 0;
    if (contribution && !previewed.hasHeader) this.#roomForData -= previewed.length;
    if (this.#mentions > MAX_MENTIONS) throw new IncompleteIndex(name, fullIndexReason());
    if (!this.#unindexed.has(name) && !this.#gaps.has(name)) collected.set(previewed, contribution);
    return contribution;
  }

  async #collect({ inputFile, hasHeader, length }: Preview): Promise<Contribution | undefined> {
    const { name } = inputFile;
    const onlyUsesTerms = /^(?:sparql|tsv)$/.test(formatOfName(name) ?? '');
    const maxDataLength = Math.min(MAX_DATA_LENGTH, this.#roomForData);
    const isTooLong = length > (hasHeader || onlyUsesTerms ? MAX_ONTOLOGY_LENGTH : maxDataLength);
    if (length === Infinity && hasHeader)
      return this.#recordGap(name, 'this stream is too long or too slow to be indexed');
    let isRdf = isRdfByName(name, this.configuration);
    if (isTooLong && (length === Infinity || isRdf)) return this.#leaveOut(name, hasHeader);

    let contribution: Contribution | undefined;
    let isRead = false;
    const ignore = (): void => undefined;
    const hooks = { state: new SharedState(), note: ignore, countFile: ignore, countIris: ignore, accept: () => [] };
    // Data leaves half of the index to the ontologies, which may come after it.
    const room = (hasHeader ? MAX_MENTIONS : MAX_MENTIONS / 2) - this.#mentions;
    async function* collect(context: FileContext): AsyncGenerator<Contribution> {
      const { settings } = context.document;
      isRdf = canDefine(settings.format);
      if (isTooLong || !(settings.isRdf || SSSOM_COLUMN.test(context.source.head))) return;
      const collector = new Collector(context.document);
      // It is given before it is filled, so that it is kept even if the reading fails.
      yield collector.contribution;
      for await (const parsed of context.parse(collector)) {
        collector.add(parsed);
        if (collector.contribution.mentions.size > room) return;
      }
      isRead = true;
    }
    try {
      for await (const each of runFile(inputFile, this.configuration, hooks, collect)) contribution = each;
    } catch {
      // The failure itself is reported when the file is checked.
      if (isRdf && !contribution) return this.#recordGap(name, UNREADABLE);
    }
    if (!contribution) return isTooLong && isRdf ? this.#leaveOut(name, hasHeader) : undefined;
    if (contribution.mentions.size > room) return hasHeader ? contribution : this.#leaveOut(name, false);
    if (isRdf && !isRead) return this.#recordGap(name, UNREADABLE);
    return contribution;
  }

  #leaveOut(name: string, hasHeader: boolean): undefined {
    if (hasHeader) return this.#recordGap(name, `an ontology is indexed up to ${MAX_ONTOLOGY_LENGTH / 2 ** 20} MB`);
    this.#unindexed.add(name);
  }

  #recordGap(name: string, reason: string): undefined {
    this.#gaps.set(name, reason);
  }
}

/** The files that lie beside the named ones, and are not in the run. */
function neighboursOf(inputFiles: readonly InputFile[]): InputFile[] {
  const onDisk = inputFiles.filter(({ stats }) => stats);
  const folders = new Set(onDisk.filter(({ isFromFolder }) => !isFromFolder).map(({ path }) => dirname(path!)));
  if (folders.size === 0) return [];
  const inRun = new Set(onDisk.map(({ path }) => realPath(path!)));
  const found = findInputFiles([...folders], { isExcluded: (_, isFolder) => isFolder, note: () => undefined });
  return [...found].filter(({ path, stats }) => stats && !inRun.has(realPath(path!)));
}
