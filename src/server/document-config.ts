import { basename, dirname, join, resolve, sep } from 'node:path';
import { Baseline } from '../config/baseline';
import { CONFIG_NAME, loadConfig, type ConfigFile } from '../config/config-file';
import { vocabularyFiles } from '../config/vocabulary-files';
import { INPUT_FORMATS, type InputFormat } from '../formats';
import { formatOfName } from '../formats/detect';
import { inputFileAt } from '../io/input-file';
import { nearbyPath, readNearbyFile } from '../io/nearby-file';
import { fileUrlOf } from '../io/paths';
import { readTextFile } from '../io/text-file';
import type { TextFinding, TextOptions } from '../linter/lint-text';
import { SETTINGS, type OwnVocabulary, type Settings } from '../linter/settings';
import { lazy } from '../util/lazy';
import { stampOf, type Snapshot } from './snapshot';

/** The configuration of one document. Its methods throw a `LintError` if a file that they need is wrong. */
export class DocumentConfig {
  /** Every file that was read or looked for, as it was just before. */
  readonly stamps = new Map<string, string>();
  /** The configuration file that applies. */
  readonly filePath: string | undefined;
  readonly #file = lazy((): ConfigFile => loadConfig(this.filePath));

  constructor(private readonly snapshot: Snapshot) {
    this.filePath = this.#findConfigFile();
  }

  /** The editor's folder that holds the document. */
  get folder(): string | undefined {
    const { path, workspaceFolders } = this.snapshot;
    return workspaceFolders.find((each) => path?.startsWith(join(each, sep)));
  }

  isExcluded(): boolean {
    const { path } = this.snapshot;
    const { isExcluded, baseline } = this.#file();
    return path !== undefined && (isExcluded(path) || (baseline !== undefined && resolve(baseline) === path));
  }

  /** The options for `lintText` and `fixText`. */
  options(): TextOptions {
    const { name, path, workspaceFolders } = this.snapshot;
    const file = this.#file();
    const configured = file.settingsFor(path ?? join(workspaceFolders[0] ?? '', basename(name)));
    const settings: Settings = Object.fromEntries(
      Object.entries(configured).filter(([key]) => Object.hasOwn(SETTINGS, key)),
    );
    return {
      ...settings,
      vocabularies: settings.vocabularies?.flatMap<string | OwnVocabulary>((each) =>
        typeof each === 'string' ? vocabularyFiles(this.#stamped(each)) : each,
      ),
      name,
      url: path && fileUrlOf(path),
      inputFormat: settings.inputFormat ?? this.formatOfLanguage,
      errorsOnly: file.settings.errorsOnly,
      readFile: (path) => readTextFile(this.#stamped(path)),
      readNearbyFile: (reference) => this.#readNearbyFile(reference),
    };
  }

  /** Leaves out the findings that the baseline records. */
  withoutExcused(findings: TextFinding[]): TextFinding[] {
    const { path } = this.snapshot;
    const { baseline } = this.#file();
    if (path === undefined || baseline === undefined) return findings;
    const { excuses } = new Baseline(this.#stamped(baseline), false).open(inputFileAt(path));
    return findings.filter((finding) => !excuses(finding));
  }

  /** The places without a file are stamped too, since one that is created there later would take over. */
  #findConfigFile(): string | undefined {
    const { path, workspaceFolders } = this.snapshot;
    for (let folder = path === undefined ? workspaceFolders[0] : dirname(path); folder !== undefined;) {
      const candidate = this.#stamped(join(folder, CONFIG_NAME));
      if (this.stamps.get(candidate)) return candidate;
      folder = dirname(folder) === folder ? undefined : dirname(folder);
    }
    return undefined;
  }

  /** A file goes by its name and content, as for the command. Another document goes by its language if its name tells nothing. */
  get formatOfLanguage(): InputFormat | undefined {
    const { name, path, languageId } = this.snapshot;
    if (path !== undefined || formatOfName(name)) return undefined;
    return INPUT_FORMATS.find((format) => format === languageId);
  }

  #readNearbyFile(reference: string): string | undefined {
    const { path } = this.snapshot;
    if (path === undefined) return undefined;
    // Only a document that is on the disk may name other files, so saving a new one changes the result.
    this.#stamped(path);
    this.#stamped(nearbyPath(path, reference));
    return readNearbyFile(inputFileAt(path, this.folder ?? dirname(path)), reference);
  }

  #stamped(path: string): string {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
    return path;
  }
}
