// The page of every flag and setting, from the definitions behind --help and the configuration's schema.
import { deepStrictEqual } from 'node:assert';
import { COMMAND_FLAGS, optionsOf } from '../dist/cli/flags.js';
import { CONFIG_KEYS } from '../dist/config/config-file.js';
import { schema } from './generate-schema.mjs';
import { write } from './write.mjs';

deepStrictEqual(
  Object.keys(schema.properties).sort(),
  Object.keys(CONFIG_KEYS).sort(),
  'scripts/generate-schema.mjs must describe exactly the keys that a configuration may have',
);

/** For each section of the manual, the flags and settings that it explains. */
const SECTIONS = {
  'command.md#fixing': 'diff unsafe only force',
  'command.md#filtering': 'rejects',
  'command.md#will-it-load': 'profile maxLength',
  'command.md#converting-and-renaming': 'to namespace',
  'command.md#listing': 'unique defined countBy',
  'command.md#reports': 'outputFormat statistics',
  'command.md#output-and-exit-status': 'maxWarnings exitZero verbose quiet',
  'command.md#configuration': 'config overrides exclude',
  'command.md#baselines': 'baseline updateBaseline',
  'command.md#sharding': 'shard',
  'formats.md#which-format': 'inputFormat',
  'formats.md#which-fields': 'column key separator',
  'formats.md#encodings': 'encoding',
  'formats.md#json-ld': 'context',
  'formats.md#rdf': 'base',
  'library.md#factory': 'categories sameSchemeRelative',
  'library.md#levels': 'conformance',
  'library.md#own-schemes': 'schemes',
  'jena.md#factories': 'preset',
  'suspicious.md#identifiers': 'identifiers',
  'suspicious.md#vocabularies-outside-the-run': 'vocabularies',
  'violations.md': 'rule',
};

const code = (text) => `\`${text}\``;
const prose = (text) => text.replace(/[*<>]/g, '\\$&');
const sentence = (text) => `${text[0].toUpperCase()}${text.slice(1)}`;
const table = (...rows) =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |`).join('\n');

function linked(text, name) {
  const section = Object.keys(SECTIONS).find((each) => SECTIONS[each].split(' ').includes(name));
  return section ? `[${code(text)}](${section})` : code(text);
}

const settingOf = (key) => schema.definitions[key] ?? schema.properties[key];

function kindOf({ type, items, anyOf, enum: values, const: value }) {
  if (anyOf) return [...new Set(anyOf.map(kindOf))].join(' or ');
  if (type === 'array') return `list of ${kindOf(items).replace(/\b(string|object)\b/g, '$1s')}`;
  return values ? 'string' : (type ?? code(value));
}

/** The key of the configuration that a flag stands for, if there is one. */
function keyOf(flag) {
  const options = optionsOf({ [flag.attributeName()]: true });
  return Object.keys(options).find((key) => options[key] && key in CONFIG_KEYS);
}

// A flag that means something else in another command gets a row for each meaning.
const flags = new Map();
for (const [command, flagsOf] of Object.entries(COMMAND_FLAGS)) {
  for (const flag of flagsOf()) {
    const id = `${flag.long} ${flag.description}`;
    if (!flags.has(id)) flags.set(id, { flag, commands: [] });
    flags.get(id).commands.push(command);
  }
}

function namesOf(commands) {
  const others = Object.keys(COMMAND_FLAGS).filter((command) => !commands.includes(command));
  if (others.length > 1) return commands.join(', ');
  return others.length === 0 ? 'all' : `all but ${others[0]}`;
}

function flagRow({ flag, commands }) {
  const key = keyOf(flag);
  // A description that begins with the flag's values keeps their case.
  const meaning = /^\w+(?:[,:]| or )/.test(flag.description) ? flag.description : sentence(flag.description);
  return [
    linked(flag.flags, flag.attributeName()),
    `${prose(meaning)}${flag.mandatory ? ' (required)' : ''}`,
    namesOf(commands),
    key ? `${code(key)}: ${kindOf(settingOf(key))}` : '',
  ];
}

function settingRow(key) {
  const setting = settingOf(key);
  return [linked(key, key), setting.enum?.map(code).join(', ') ?? kindOf(setting), prose(setting.description)];
}

const sortedFlags = [...flags.values()].sort((a, b) => a.flag.long.localeCompare(b.flag.long, 'en'));
const keysOfFlags = sortedFlags.map(({ flag }) => keyOf(flag));
const otherKeys = Object.keys(CONFIG_KEYS).filter((key) => !keysOfFlags.includes(key));
const keysOfRun = Object.keys(CONFIG_KEYS).filter((key) => !(key in schema.definitions));

await write(
  'docs/options.md',
  `<!-- Generated from src/cli/flags.ts and scripts/generate-schema.mjs by \`npm run generate\`. -->

# Flags and settings

A setting is a key of [\`iri-lint.config.json\`](command.md#configuration). A flag wins over its setting. The commands
\`explain\` and \`server\` take no flags, and \`list\` ignores the setting \`outputFormat\`.

## Flags

${table(['Flag', 'Meaning', 'Commands', 'Setting'], ...sortedFlags.map(flagRow))}

## Settings without a flag

${table(['Setting', 'Value', 'Meaning'], ...otherKeys.sort().map(settingRow))}

An entry of \`overrides\` may have any setting except ${keysOfRun.sort().map(code).join(', ')}.
`,
);
