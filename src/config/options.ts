import { codecNamed } from '../io/codecs';
import type { Message } from '../linter/errors';
import { aName, SETTINGS, type Settings } from '../linter/settings';
import { quote } from '../util/describe';
import {
  aBoolean,
  aCount,
  aFunction,
  aString,
  listOf,
  refuse,
  satisfying,
  shape,
  type Check,
} from '../util/option-checks';

/** Settings for some files only. */
export interface Override extends Settings {
  /** Globs; one without a slash matches a name in any folder. */
  readonly files: string | readonly string[];
}

/** What both a configuration file and a caller may set. */
export interface RunSettings extends Settings {
  /** Later ones win. */
  readonly overrides?: readonly Override[];
  /** Globs of the files to skip in folders and globs. A file that is named is still read. */
  readonly exclude?: readonly string[];
  /** Leaves warnings out of the findings and the summary. */
  readonly errorsOnly?: boolean;
  /** The path of a file of findings to excuse. */
  readonly baseline?: string;
  /** The most threads for a large file or many files. */
  readonly threads?: number;
}

/** How far a file has been read, in bytes as stored. */
export interface Progress {
  readonly file: string;
  readonly bytes: number;
  readonly totalBytes: number | undefined;
}

/** The options that every command takes. They win over a configuration file's. */
export interface LintOptions extends RunSettings {
  /** A configuration file's path, or `true` to look for one upward from the working folder. Default: none. */
  readonly config?: string | boolean;
  /** Leaves out of folders what `.gitignore` files name, as the command does when it is given no path. */
  readonly gitignore?: boolean;
  /** Does only one share of the job: `'2/8'` is the second of eight. Together the shares give one run's findings. */
  readonly shard?: string;
  /** Writes the findings to `baseline` instead of giving them. */
  readonly updateBaseline?: boolean;
  /** Called with each note on a guess, such as an encoding or the columns that were taken. */
  readonly onNote?: (note: Message) => void;
  /** Called for each file that cannot be read to its end. Without it, a `LintError` is thrown after the last file. */
  readonly onFailure?: (failure: Message) => void;
  readonly onProgress?: (progress: Progress) => void;
}

const anEncoding: Check = (value, key) => {
  aString(value, key);
  if (!codecNamed(value as string))
    refuse(key, `unknown encoding ${quote(value as string)}; try utf-8, utf-16le or windows-1252`);
};

/** Only Node knows which encodings there are, so that check is added here. */
const FILE_SETTINGS = { ...SETTINGS, encoding: anEncoding };

const someGlobs: Check = (value, key) => (Array.isArray(value) ? listOf(aName) : aName)(value, key);

export const RUN_SETTINGS: Readonly<Record<keyof RunSettings, Check>> = {
  ...FILE_SETTINGS,
  overrides: listOf(shape({ files: someGlobs, ...FILE_SETTINGS }, ['files'])),
  exclude: listOf(aName),
  errorsOnly: aBoolean,
  baseline: aName,
  threads: aCount(1),
};

export const LINT_OPTIONS: Readonly<Record<keyof LintOptions, Check>> = {
  ...RUN_SETTINGS,
  config: satisfying('a path, or true or false', (value) => typeof value === 'string' || typeof value === 'boolean'),
  gitignore: aBoolean,
  shard: satisfying('K/N with K from 1 to N, as in 2/8', (value) => shardOf(String(value)) !== undefined),
  updateBaseline: aBoolean,
  onNote: aFunction,
  onFailure: aFunction,
  onProgress: aFunction,
};

/** One of several equal shares of a job. `index` counts from 0. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Reads "2/8", which is the second share of eight. */
export function shardOf(text: string): Shard | undefined {
  const [number = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  return number >= 1 && number <= count ? { index: number - 1, count } : undefined;
}
