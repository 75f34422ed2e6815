// The configuration file's JSON Schema.
import { readFileSync } from 'node:fs';
import { INPUT_FORMATS } from '../dist/formats/index.js';
import { OUTPUT_FORMATS } from '../dist/config/config-file.js';
import { PRESET_NAMES } from '../dist/rules/presets.js';
import { CATEGORIES, LEVELS, SEVERITIES } from '../dist/rules/violation.js';
import { COMPONENTS } from '../dist/syntax/split.js';
import { write } from './write.mjs';

const catalogue = JSON.parse(readFileSync('violation-codes.json', 'utf8'));

const string = { type: 'string' };
const name = { type: 'string', minLength: 1 };
const boolean = { type: 'boolean' };
const listOf = (items) => ({ type: 'array', items });
const oneOrMore = (item) => ({ anyOf: [item, { ...listOf(item), minItems: 1 }] });
const object = (properties, required) => ({ type: 'object', properties, required, additionalProperties: false });
const defined = (key) => ({ $ref: `#/definitions/${key}` });

const component = { enum: COMPONENTS };
const spec = object({ name: string, section: string, url: string }, ['name', 'section', 'url']);
const schemeRules = object({
  spec,
  defaultPort: { type: 'integer', minimum: 0, maximum: 65535 },
  dns: boolean,
  required: listOf(component),
  prohibited: listOf(component),
  legacyQuery: boolean,
  patterns: listOf(
    object(
      {
        component,
        part: string,
        separator: string,
        match: string,
        forbid: string,
        checkDigit: { enum: ['isbn', 'issn'] },
        message: string,
        spec,
      },
      ['component', 'message'],
    ),
  ),
  lowercase: listOf(
    object({ component, part: string, name: string, required: boolean, caseInsensitive: boolean }, ['component']),
  ),
});

const described = (rows) => Object.fromEntries(rows.map(([key, type, description]) => [key, { description, ...type }]));
const severity = { enum: SEVERITIES };
const rules = catalogue.map((entry) => [entry.code, severity, `${entry.summary} Default: ${entry.severity}.`]);

const settings = described([
  ['conformance', oneOrMore({ enum: LEVELS }), 'The level to check against, or a list of levels that must all hold.'],
  ['requireScheme', boolean, 'With false, relative references are accepted, except in RDF.'],
  ['preset', { enum: PRESET_NAMES }, "Starts from the severities of one of Jena's factories."],
  [
    'categories',
    object(Object.fromEntries(CATEGORIES.map((each) => [each, severity]))),
    'The severity of all the codes in a category.',
  ],
  ['rules', object(described(rules)), 'The severity of each code. It wins over the categories and the profile.'],
  [
    'schemes',
    { type: 'object', additionalProperties: { anyOf: [{ const: false }, schemeRules] } },
    "Rules for your own schemes, by name. With false, a built-in scheme's rules are dropped.",
  ],
  [
    'sameSchemeRelative',
    listOf(name),
    'Schemes that "show" resolves non-strictly, so that file:b is relative to a file: base.',
  ],
  [
    'identifiers',
    listOf(object({ namespace: name, match: string, message: string }, ['namespace', 'match', 'message'])),
    'Rules for your own identifiers; "match" tests what follows the namespace.',
  ],
  ['profile', { enum: ['loader'] }, 'With "loader", an error is only what a strict RDF parser refuses.'],
  ['maxLength', { type: 'integer', minimum: 1 }, 'An IRI of more characters is the error IRI_TOO_LONG.'],
  [
    'inputFormat',
    { enum: INPUT_FORMATS },
    'The format of the files. By default the extension decides, or else the content.',
  ],
  ['base', name, 'What relative references are resolved against.'],
  ['allowRelative', boolean, 'Accepts relative references in formats other than RDF.'],
  ['columns', listOf(string), 'The table columns that hold IRIs.'],
  ['keys', listOf(string), 'The keys of JSON or YAML, or the XML elements and attributes, that hold IRIs.'],
  ['separator', name, 'The text that separates the IRIs in one cell or value. With "none", a value is always one IRI.'],
  ['encoding', name, 'The encoding of files without a byte-order mark.'],
  [
    'contexts',
    { type: 'object', additionalProperties: name },
    "For each remote JSON-LD context's URL, the path of a copy.",
  ],
  ['ignore', listOf(name), 'IRIs not to check or fix. A pattern must match the whole IRI, and * matches any text.'],
  ['allowedNamespaces', listOf(name), 'If given, an IRI that begins with none of these is a NAMESPACE_NOT_ALLOWED.'],
  [
    'vocabularies',
    listOf({ anyOf: [name, object({ namespace: name, terms: listOf(name) }, ['namespace', 'terms'])] }),
    'RDF files that define your own terms, or the terms themselves.',
  ],
]);
const shared = Object.fromEntries(Object.keys(settings).map((key) => [key, defined(key)]));

export const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'iri-lint.config.json',
  ...object({
    ...described([
      ['$schema', string, "Where an editor finds the configuration's schema."],
      ['version', { const: 1 }, "The version of the configuration's format. It may be left out."],
    ]),
    ...shared,
    ...described([
      [
        'overrides',
        listOf(object({ files: oneOrMore(name), ...shared }, ['files'])),
        'Settings for some files only. Each entry has "files", which is one or more globs. Later entries win.',
      ],
      ['exclude', listOf(name), 'Globs of the files to skip in folders and globs. A file that you name is still read.'],
      ['errorsOnly', boolean, 'Leaves warnings out.'],
      ['baseline', name, 'The path of a file of findings to excuse.'],
      ['threads', { type: 'integer', minimum: 1 }, 'The most threads for a large file or many files.'],
      ['outputFormat', { enum: OUTPUT_FORMATS }, 'The form of the report.'],
      ['maxWarnings', { type: 'integer', minimum: 0 }, 'More warnings than this make the exit status 1.'],
      ['exitZero', boolean, 'Exits with 0 instead of 1.'],
      ['statistics', boolean, 'Counts the findings of each code instead of listing them.'],
    ]),
  }),
  definitions: settings,
};

await write('docs/config.schema.json', JSON.stringify(schema));
