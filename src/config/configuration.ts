import type { InputFormat } from '../formats';
import { readTextFile } from '../io/text-file';
import { LinterSettings } from '../linter/linter-settings';
import { contributionOfVocabulary } from '../linter/lint-text';
import type { Contribution } from '../linter/project/contribution';
import { vocabulariesIn } from '../linter/project/listed-vocabularies';
import { NO_VERDICTS, type Verdicts } from '../linter/project/verdicts';
import { withVocabulariesRead } from '../linter/rules/vocabulary';
import { mergeSettings, type OwnVocabulary, type Settings } from '../linter/settings';
import { loadConfig, type ConfigFile } from './config-file';
import { RUN_SETTINGS, type LintOptions } from './options';
import { SettingsLayer } from './settings-layer';
import { vocabularyFiles } from './vocabulary-files';

/** A configuration as plain data, with all that was read for it, so that another thread need read no file again. */
export interface ConfigurationCopy {
  readonly options: LintOptions;
  readonly file: Pick<ConfigFile, 'settings' | 'folder'>;
  readonly vocabularies: Map<string, OwnVocabulary[]>;
  readonly project: Verdicts;
}

/** The configuration file with the caller's options on top of it. */
export class Configuration {
  readonly file: ConfigFile;
  readonly #given: SettingsLayer;
  readonly #settings = new Map<string, Settings>();
  readonly #linterSettings = new Map<string, LinterSettings>();
  readonly #vocabularies: Map<string, OwnVocabulary[]>;
  /** What the files that `vocabularies` names add to the project. A copy has none. */
  readonly vocabularyContributions: Contribution[] = [];
  #project = NO_VERDICTS;

  constructor(
    options: LintOptions,
    file = loadConfig(options.config),
    vocabularies = new Map<string, OwnVocabulary[]>(),
  ) {
    this.file = file;
    this.#vocabularies = vocabularies;
    this.#given = new SettingsLayer(options, process.cwd());
    // They are read now, so that a missing one is one failure and not one for each file.
    for (const path of [...this.file.vocabularyPaths, ...this.#given.vocabularyPaths]) {
      if (vocabularies.has(path)) continue;
      const contributions = vocabularyFiles(path).map((each) => contributionOfVocabulary(each, readTextFile(each)));
      this.vocabularyContributions.push(...contributions);
      vocabularies.set(path, vocabulariesIn(contributions));
    }
  }

  static fromCopy({ options, file, vocabularies, project }: ConfigurationCopy): Configuration {
    const configuration = new Configuration(options, new SettingsLayer(file.settings, file.folder), vocabularies);
    configuration.useProject(project);
    return configuration;
  }

  /** The vocabularies that the files of the setting `vocabularies` define. */
  get listedVocabularies(): OwnVocabulary[] {
    return [...this.#vocabularies.values()].flat();
  }

  get project(): Verdicts {
    return this.#project;
  }

  /** Lets the rules of every file from now on know what follows from the project's index. */
  useProject(project: Verdicts): void {
    this.#project = project;
    this.#linterSettings.clear();
  }

  get copy(): ConfigurationCopy {
    const { settings, folder } = this.file;
    const options = Object.entries(this.#given.settings).filter(([key]) => Object.hasOwn(RUN_SETTINGS, key));
    return {
      options: Object.fromEntries(options),
      file: { settings, folder },
      vocabularies: this.#vocabularies,
      project: this.#project,
    };
  }

  get baselinePath(): string | undefined {
    return this.#given.baseline ?? this.file.baseline;
  }

  get errorsOnly(): boolean {
    return this.#given.settings.errorsOnly ?? this.file.settings.errorsOnly ?? false;
  }

  get threads(): number | undefined {
    return this.#given.settings.threads ?? this.file.settings.threads;
  }

  /** The format that is stated for every file of the run. */
  get inputFormat(): InputFormat | undefined {
    return this.#given.settings.inputFormat ?? this.file.settings.inputFormat;
  }

  hasOwnFormat(path: string): boolean {
    return this.file.hasOwnFormat(path) || this.#given.hasOwnFormat(path);
  }

  isExcluded(path: string, isFolder: boolean): boolean {
    return this.file.isExcluded(path, isFolder) || this.#given.isExcluded(path, isFolder);
  }

  settingsFor(path: string): Settings {
    const key = this.#overridesKeyOf(path);
    if (!this.#settings.has(key))
      this.#settings.set(key, mergeSettings(this.file.settingsFor(path), this.#given.settingsFor(path)));
    return this.#settings.get(key)!;
  }

  /** Resolving settings is slow, so files share the result when they match the same overrides. */
  #overridesKeyOf(path: string): string {
    return `${this.file.overridesMatching(path).join()} ${this.#given.overridesMatching(path).join()}`;
  }

  linterSettingsFor(path: string, format: InputFormat): LinterSettings {
    const key = `${format} ${this.#overridesKeyOf(path)}`;
    let settings = this.#linterSettings.get(key);
    if (!settings) {
      const given = withVocabulariesRead(this.settingsFor(path), (each) => this.#vocabularies.get(each)!);
      this.#linterSettings.set(key, (settings = new LinterSettings(given, format, this.#project)));
    }
    return settings;
  }
}
