import { Option } from 'commander';
import { CONFIG_KEYS, OUTPUT_FORMATS, type CommandSettings } from '../config/config-file';
import { LINT_OPTIONS, type LintOptions } from '../config/options';
import { INPUT_FORMATS } from '../formats';
import { aCode } from '../rules/options';
import { LEVELS, SEVERITIES } from '../rules/violation';
import { quote } from '../util/describe';
import { oneOf, refuse, type Check } from '../util/option-checks';

/** The flags as commander gives them: named as the options are, but for those that may be repeated. */
export interface Flags extends LintOptions, CommandSettings {
  readonly rule?: LintOptions['rules'];
  readonly column?: string[];
  readonly key?: string[];
  readonly context?: LintOptions['contexts'];
  readonly unsafe?: boolean;
  readonly only?: string[];
  readonly force?: boolean;
  readonly diff?: boolean;
  readonly to?: 'uri' | 'iri';
  readonly namespace?: boolean;
  readonly unique?: boolean;
  readonly defined?: boolean;
  readonly countBy?: 'namespace' | 'host' | 'scheme';
  readonly rejects?: string;
  readonly verbose?: boolean;
  readonly quiet?: boolean;
}

export function optionsOf({ rule, column, key, context, ...rest }: Flags): Flags {
  return { ...rest, rules: rule, columns: column, keys: key, contexts: context };
}

/** A flag whose value is checked as the configuration's key of that name is. */
function checked<T>(
  usage: string,
  description: string,
  parse: (value: string, earlier: T | undefined) => T,
  check?: Check,
): Option {
  const option = new Option(usage, description);
  return option.argParser((value, earlier: T | undefined) => {
    const parsed = parse(value, earlier);
    (check ?? CONFIG_KEYS[option.attributeName()])?.(parsed, option.long!);
    return parsed;
  });
}

const asIs = (value: string): string => value;
const asNumber = (value: string): number => (/^\d+$/.test(value) ? Number(value) : NaN);
const appended = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function levels(value: string, earlier: string[] = []): string[] {
  const given = value.split(',');
  for (const level of given) CONFIG_KEYS.conformance!(level, '--conformance');
  return [...earlier, ...given];
}

function pair(flag: string, value: string, example: string): [string, string] {
  const equals = value.lastIndexOf('=');
  if (equals <= 0 || equals === value.length - 1)
    refuse(flag, `expected something like ${example}, not ${quote(value)}`);
  return [value.slice(0, equals), value.slice(equals + 1)];
}

function rules(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  const given = value.split(',').map((each) => pair('--rule', each, 'HAS_PASSWORD=error'));
  for (const [code, severity] of given) {
    aCode(code, '--rule');
    oneOf('severity', SEVERITIES)(severity, '--rule');
  }
  return { ...earlier, ...Object.fromEntries(given) };
}

function contexts(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  return { ...earlier, ...Object.fromEntries([pair('--context', value, 'https://schema.org=schema.jsonld')]) };
}

const base = (): Option => checked('--base <iri>', 'resolve relative references against this IRI', asIs);

function configFlags(): Option[] {
  return [
    new Option('--config <file>', 'use this file instead of the nearest iri-lint.config.json'),
    new Option('--no-config', 'use no configuration file'),
  ];
}

function ruleFlags(): Option[] {
  return [
    checked('--conformance <level>', `${LEVELS.join(', ')} (default: rdf for RDF files, else iri)`, levels),
    checked('--rule <CODE=SEVERITY>', 'make a code an error, a warning or off; repeatable', rules),
    new Option('--allow-relative', 'accept relative references, except in RDF'),
  ];
}

function readingFlags(): Option[] {
  return [
    checked('--input-format <format>', `${INPUT_FORMATS.join(', ')} (default: by extension, else content)`, asIs),
    checked('--encoding <name>', 'the encoding of files without a byte-order mark', asIs),
    checked('--column <name>', 'a table column that holds IRIs, by name or number; repeatable', appended),
    checked('--key <name>', 'a JSON or YAML key, or an XML name, that holds IRIs; repeatable', appended),
    checked('--separator <text>', 'the text that separates the IRIs in one value, or "none"', asIs),
    checked('--context <URL=FILE>', 'read a remote JSON-LD context from a local copy; repeatable', contexts),
    base(),
    ...configFlags(),
    checked('--shard <K/N>', 'do only share K of N of the job, as in 2/8', asIs, LINT_OPTIONS.shard),
    checked('--threads <count>', 'the most threads to use (default: the number of cores, up to 4)', asNumber),
    new Option('--verbose', 'print every note, file by file, and show matters of style').conflicts('quiet'),
    new Option('--quiet', 'print no notes'),
  ];
}

const exitZero = (): Option => new Option('--exit-zero', 'exit with 0 instead of 1');

const textOrJsonLines = (): Option =>
  checked('--output-format <format>', 'text or jsonl (default: text)', asIs, oneOf('format', ['text', 'jsonl']));

function listingFlags(): Option[] {
  return [
    new Option('--unique', 'print each IRI once'),
    new Option('--defined', 'print only the IRIs that are subjects'),
    checked(
      '--count-by <part>',
      'count the IRIs of each namespace, host or scheme',
      asIs,
      oneOf('part', ['namespace', 'host', 'scheme']),
    ),
    textOrJsonLines(),
    ...readingFlags(),
    exitZero(),
  ];
}

const diff = (): Option => new Option('--diff', 'print a patch, and change nothing');

function codes(value: string, earlier: string[] = []): string[] {
  const given = value.split(',');
  for (const code of given) aCode(code, '--only');
  return [...earlier, ...given];
}

function fixingFlags(): Option[] {
  return [
    diff(),
    new Option('--unsafe', 'also make the fixes that may change what an IRI names'),
    checked('--only <CODE>', "make only this code's fixes, and normalise nothing; repeatable", codes),
    new Option('--force', 'also escape whatever the grammar still refuses in an IRI'),
    ...checkingFlags(),
  ];
}

function convertingFlags(): Option[] {
  const to = checked('--to <form>', 'uri or iri', asIs, oneOf('form', ['uri', 'iri'])).makeOptionMandatory();
  return [to, diff(), ...readingFlags(), exitZero()];
}

function renamingFlags(): Option[] {
  return [new Option('--namespace', 'rename every IRI that begins with <old>'), diff(), ...readingFlags(), exitZero()];
}

function checkingFlags(): Option[] {
  return [
    ...readingFlags(),
    ...ruleFlags(),
    checked('--profile <name>', 'loader: an error is only what a strict RDF parser refuses', asIs),
    checked('--max-length <count>', 'report an IRI of more characters as an error', asNumber),
    checked('--output-format <format>', `${OUTPUT_FORMATS.join(', ')} (default: text)`, asIs),
    new Option('--statistics', 'count the findings of each code instead of listing them'),
    new Option('--errors-only', 'leave warnings out'),
    checked('--max-warnings <count>', 'exit with 1 if there are more warnings than this', asNumber),
    exitZero(),
    new Option('--baseline <file>', 'do not report the findings that this file records'),
    new Option('--update-baseline', 'record the present findings in the baseline'),
  ];
}

function showingFlags(): Option[] {
  return [base(), ...ruleFlags(), textOrJsonLines(), exitZero(), ...configFlags()];
}

function filteringFlags(): Option[] {
  const rejects = new Option('--rejects <file>', 'where the records with an error go').makeOptionMandatory();
  return [rejects, ...checkingFlags()];
}

/** The flags of each command that has any. `--help` and docs/options.md are made from them. */
export const COMMAND_FLAGS: Readonly<Record<string, () => Option[]>> = {
  check: checkingFlags,
  fix: fixingFlags,
  filter: filteringFlags,
  convert: convertingFlags,
  rename: renamingFlags,
  list: listingFlags,
  show: showingFlags,
};
