import { basename, dirname, join, resolve, sep } from 'node:path';
import { Baseline } from '../config/baseline';
import { CONFIG_NAME, loadConfig, type ConfigFile } from '../config/config-file';
import { vocabularyFiles } from '../config/vocabulary-files';
import { INPUT_FORMATS, type InputFormat } from '../formats';
import { formatOfName } from '../formats/detect';
import { inputFileAt } from '../io/input-file';
import { readNearbyFile } from '../io/nearby-file';
import { fileUrlOf } from '../io/paths';
import { readTextFile } from '../io/text-file';
import type { TextFinding, TextOptions } from '../linter/lint-text';
import type { OwnVocabulary } from '../linter/rules/vocabulary/own-terms';
import { SETTINGS, type Settings } from '../linter/settings';
import { decodeComponent } from '../syntax/percent';
import { lazy } from '../util/lazy';
import { stampOf, type Snapshot } from './snapshot';

/** The configuration of one document. Its methods throw a `LintError` if a file that they need is wrong. */
export class DocumentConfig {
  /** The document's name in findings. It is its URL, so that relative IRIs resolve as they do for the command. */
  readonly name: string;
  /** Every file that was read or looked for, as it was just before. */
  readonly stamps = new Map<string, string>();
  readonly #file = lazy((): ConfigFile => loadConfig(this.#findConfigFile()));

  constructor(private readonly snapshot: Snapshot) {
    this.name = snapshot.path === undefined ? nameOfUri(snapshot.uri) : fileUrlOf(snapshot.path);
  }

  isExcluded(): boolean {
    const { path } = this.snapshot;
    const { isExcluded, baseline } = this.#file();
    return path !== undefined && (isExcluded(path) || (baseline !== undefined && resolve(baseline) === path));
  }

  /** The options for `lintText` and `fixText`. */
  options(): TextOptions {
    const file = this.#file();
    const configured = file.settingsFor(
      this.snapshot.path ?? join(this.snapshot.workspaceFolders[0] ?? '', basename(this.name)),
    );
    const settings: Settings = Object.fromEntries(
      Object.entries(configured).filter(([key]) => Object.hasOwn(SETTINGS, key)),
    );
    return {
      ...settings,
      vocabularies: settings.vocabularies?.flatMap<string | OwnVocabulary>((each) =>
        typeof each === 'string' ? vocabularyFiles(this.#stamped(each)) : each,
      ),
      name: this.name,
      inputFormat: settings.inputFormat ?? this.#formatOfLanguage(),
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
  #formatOfLanguage(): InputFormat | undefined {
    const { path, languageId } = this.snapshot;
    if (path !== undefined || formatOfName(this.name)) return undefined;
    return INPUT_FORMATS.find((format) => format === languageId);
  }

  #readNearbyFile(reference: string): string | undefined {
    const { path, workspaceFolders } = this.snapshot;
    if (path === undefined) return undefined;
    // Only a document that is on the disk may name other files, so saving a new one changes the result.
    this.#stamped(path);
    this.#stamped(resolve(dirname(path), decodeComponent(reference.replace(/[?#].*/s, ''))));
    const folder = workspaceFolders.find((each) => path.startsWith(join(each, sep))) ?? dirname(path);
    return readNearbyFile(inputFileAt(path, folder), reference);
  }

  #stamped(path: string): string {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
    return path;
  }
}

/** Editors name documents like `untitled:a.ttl`, `git:/data/a.ttl?ref=HEAD` and `vscode-vfs://github/me/data/a.ttl`. */
function nameOfUri(uri: string): string {
  const [, scheme = '', rest = ''] = /^([^:]*:)?([^?#]*)/.exec(uri) ?? [];
  return rest.startsWith('//') ? scheme + rest : decodeComponent(rest);
}
