import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { concerning } from '../io/errors';
import { readJsonFile } from '../io/json-file';
import { aBoolean, aCount, aString, oneOf, satisfying, shape, type Check } from '../util/option-checks';
import { RUN_SETTINGS, type RunSettings } from './options';
import { SettingsLayer } from './settings-layer';

export const CONFIG_NAME = 'iri-lint.config.json';

export const OUTPUT_FORMATS = ['text', 'concise', 'jsonl', 'sarif', 'github', 'html'] as const;

/** The form of a report. */
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** The settings that concern only the command, and that the library ignores. */
export interface CommandSettings {
  readonly outputFormat?: OutputFormat;
  readonly maxWarnings?: number;
  readonly exitZero?: boolean;
  readonly statistics?: boolean;
}

export const aFirstVersion = satisfying('1; a later format needs a later iri-lint', (value) => value === 1);

export const CONFIG_KEYS: Readonly<Record<string, Check>> = {
  $schema: aString,
  version: aFirstVersion,
  ...RUN_SETTINGS,
  outputFormat: oneOf('format', OUTPUT_FORMATS),
  maxWarnings: aCount(0),
  exitZero: aBoolean,
  statistics: aBoolean,
};

export type ConfigFile = SettingsLayer<RunSettings & CommandSettings>;

function findUpward(folder: string): string | undefined {
  const path = join(folder, CONFIG_NAME);
  if (existsSync(path)) return relative('', path);
  return dirname(folder) === folder ? undefined : findUpward(dirname(folder));
}

/** `wanted` is a path, or `true` for the nearest file at or above the working folder. Without one, nothing is set. */
export function loadConfig(wanted: string | boolean | undefined): ConfigFile {
  const path = wanted === true ? findUpward(process.cwd()) : wanted;
  if (path === undefined || path === false) return new SettingsLayer({}, process.cwd());
  const content = readJsonFile(path);
  return concerning(path, () => {
    shape(CONFIG_KEYS)(content, '');
    return new SettingsLayer(content as RunSettings, dirname(resolve(path)));
  });
}
