import { join, sep } from 'node:path';
import type { LintOptions } from '../config/options';
import { hasOntology, preview, type Preview } from '../engine/project-preview';
import { readProject, type Project } from '../engine/project-reader';
import { Runner } from '../engine/runner';
import { chunksOf, type Chunks } from '../io/chunks';
import { isArchive } from '../io/folder';
import { inputFileAt, type InputFile } from '../io/input-file';
import type { ProjectIndex } from '../linter/project/project-index';
import { NO_VERDICTS, type Verdicts } from '../linter/project/verdicts';
import { DocumentConfig } from './document-config';
import { haveChanged, stampOf, type FileStamps, type Snapshot, type View } from './snapshot';

/**
 * The files that `iri-lint .` would read in the editor's folder that holds a document, with the open ones as they are
 * typed. A document outside every such folder is alone, like a file that is named.
 */
export class Workspace {
  static readonly #byFolder = new Map<string, Workspace>();

  readonly options: LintOptions;
  readonly #runner: Runner;
  readonly #stamps: FileStamps;
  /** By name. The version is the text of an open document, and the stamp of any other file. */
  #previews = new Map<string, { readonly version: string; readonly preview: Preview | undefined }>();
  #project: Project | undefined;

  private constructor(
    private readonly folder: string | undefined,
    config: DocumentConfig,
  ) {
    this.options = {
      config: config.filePath ?? false,
      inputFormat: config.formatOfLanguage,
      gitignore: true,
      onFailure: () => undefined,
    };
    this.#runner = new Runner(this.options);
    const read = [
      config.filePath ?? [],
      this.#runner.configuration.vocabularyContributions.map(({ file }) => file),
    ].flat();
    this.#stamps = new Map(read.map((path) => [path, stampOf(path)]));
  }

  /** A folder's workspace is kept until its configuration changes, so that only changed files are read again. */
  static of(snapshot: Snapshot): Workspace {
    const config = new DocumentConfig(snapshot);
    const { folder, filePath } = config;
    const key = `${folder ?? `\0${snapshot.name}`}\0${filePath}`;
    let workspace = Workspace.#byFolder.get(key);
    if (!workspace || haveChanged(workspace.#stamps)) {
      // Only one lone document is remembered, since nothing says when it is closed.
      for (const [each, { folder }] of Workspace.#byFolder) if (folder === undefined) Workspace.#byFolder.delete(each);
      Workspace.#byFolder.set(key, (workspace = new Workspace(folder, config)));
    }
    return workspace;
  }

  /** An editor cannot open the members of an archive, so they are left out. */
  inputFiles(view: View): InputFile[] {
    const { current, others } = view;
    const { folder } = this;
    const found = folder === undefined ? [] : [...this.#runner.findInputFiles([folder])];
    // A document that has never been saved is not among those.
    const unsaved = others.filter(
      (each) => folder !== undefined && each.path?.startsWith(join(folder, sep)) && stampOf(each.path) === '',
    );
    for (const { name, path, text } of [current, ...unsaved]) {
      if (found.some((each) => each.name === name)) continue;
      const saved = path === undefined ? undefined : inputFileAt(path, folder);
      found.push(saved?.stats ? saved : { name, isStream: true, open: () => bytesOf(text) });
    }
    const texts = textsOf(view);
    return found
      .filter(({ name }) => !isArchive(name))
      .map((each) => (texts.has(each.name) ? { ...each, open: () => bytesOf(texts.get(each.name)!) } : each));
  }

  async index(view: View): Promise<ProjectIndex> {
    return (await this.#projectOf(await this.#update(view))).index;
  }

  /** As for the command, a workspace without an ontology is not indexed for the sake of the rules. */
  async verdicts(view: View): Promise<Verdicts> {
    const previews = await this.#update(view);
    return hasOntology(previews, this.#runner.configuration) ? (await this.#projectOf(previews)).verdicts : NO_VERDICTS;
  }

  async #projectOf(previews: readonly Preview[]): Promise<Project> {
    return (this.#project ??= await readProject(previews, this.#runner.configuration));
  }

  /** Looks again at the files that have changed, and forgets the project if any has. */
  async #update(view: View): Promise<Preview[]> {
    const { configuration } = this.#runner;
    const texts = textsOf(view);
    const earlier = this.#previews;
    this.#previews = new Map();
    for (const inputFile of this.inputFiles(view)) {
      const { name } = inputFile;
      const version = texts.get(name) ?? stampOf(name);
      const known = earlier.get(name);
      if (known?.version !== version) this.#project = undefined;
      this.#previews.set(
        name,
        known?.version === version ? known : { version, preview: await preview(inputFile, configuration) },
      );
    }
    if (earlier.size !== this.#previews.size) this.#project = undefined;
    return [...this.#previews.values()].flatMap((each) => each.preview ?? []);
  }
}

function textsOf({ current, others }: View): Map<string, string> {
  return new Map([current, ...others].map(({ name, text }) => [name, text]));
}

/** With a BOM, the text is read as UTF-8 whatever the settings or an XML declaration say. */
function bytesOf(text: string): Chunks {
  return chunksOf(Buffer.from(text.replace(/^\uFEFF?/, '\uFEFF')));
}
