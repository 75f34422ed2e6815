import { relative, resolve } from 'node:path';
import { mergeSettings, type Settings } from '../linter/settings';
import { globMatcher, type PathMatcher } from './globs';
import type { RunSettings } from './options';

/** The settings from one origin, a configuration file or a caller. Their paths and globs count from one folder. */
export class SettingsLayer<T extends RunSettings = RunSettings> {
  readonly isExcluded: PathMatcher;
  readonly #own: Settings;
  readonly #overrides: readonly { readonly matches: PathMatcher; readonly settings: Settings }[];

  constructor(
    readonly settings: T,
    readonly folder: string,
  ) {
    this.isExcluded = globMatcher(settings.exclude ?? [], folder);
    this.#own = this.#withPathsResolved(settings);
    this.#overrides = (settings.overrides ?? []).map((each) => ({
      matches: globMatcher([each.files].flat(), folder),
      settings: this.#withPathsResolved(each),
    }));
  }

  get baseline(): string | undefined {
    return this.settings.baseline === undefined ? undefined : this.#fromWorkingFolder(this.settings.baseline);
  }

  /** The files that `vocabularies` names, here or in an override. */
  get vocabularyPaths(): string[] {
    const all = [this.#own, ...this.#overrides.map(({ settings }) => settings)];
    return all.flatMap(({ vocabularies = [] }) => vocabularies.filter((each) => typeof each === 'string'));
  }

  /** The indices of the overrides that apply to a file. */
  overridesMatching(path: string): number[] {
    return this.#overrides.flatMap(({ matches }, index) => (matches(path) ? [index] : []));
  }

  /** Whether an override states the format of this file. */
  hasOwnFormat(path: string): boolean {
    return this.#overrides.some(({ matches, settings }) => settings.inputFormat !== undefined && matches(path));
  }

  settingsFor(path: string): Settings {
    return this.overridesMatching(path).reduce(
      (merged, index) => mergeSettings(merged, this.#overrides[index]!.settings),
      this.#own,
    );
  }

  /** Messages show this path, so it is kept relative and short. */
  #fromWorkingFolder(path: string): string {
    return this.folder === process.cwd() ? path : relative('', resolve(this.folder, path));
  }

  #withPathsResolved(settings: Settings): Settings {
    const copies = Object.entries(settings.contexts ?? {}).map(
      ([url, path]) => [url, this.#fromWorkingFolder(path)] as const,
    );
    const vocabularies = settings.vocabularies?.map((each) =>
      typeof each === 'string' ? this.#fromWorkingFolder(each) : each,
    );
    return { ...settings, contexts: Object.fromEntries(copies), vocabularies };
  }
}
