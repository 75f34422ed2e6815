import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { createYamlLdReader, createYamlReader, MAX_YAML_LENGTH } from '../../src/formats/yaml';
import { MAX_YAML_DEPTH } from '../../src/formats/yaml/parse';
import { fix } from '../../src/lint';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { all, folderWith } from '../commands/harness';
import { expectSameWhereverCut, read } from './harness';
import { expectToSurviveMutations } from './mutations';

/** The line breaks that end a block are no part of its IRI. */
const urlIn = (source: string) =>
  /^url: [|>]/.test(source) ? parse(source).url.replace(/\n+$/, '') : parse(source).url;

function yaml(source: string, createReader = createYamlReader, fields?: string[]) {
  const said = read(createReader, source, { fields });
  return { ...said, listed: said.iris.flatMap(({ iri, role }) => (role === 'term' ? [iri] : [])).join(' ') };
}

async function fixed(source: string) {
  const path = join(folderWith({ 'a.yaml': source }), 'a.yaml');
  await all(fix(path, { keys: ['url'] }));
  return readFileSync(path, 'utf8');
}

// prettier-ignore
test.each([
  ['values that are IRIs', 'title: "Note: a"\nhome: http://e/a # ours\nall: [http://e/b, {url: http://e/c}]', 'http://e/a http://e/b http://e/c'],
  ['every document', 'url: http://e/a\n---\n---\nurl: http://e/b', 'http://e/a http://e/b'],
  ['lines that end in CR', 'url: http://e/a\rhome: http://e/b\r', 'http://e/a http://e/b'],
  ['an aliased value once', 'a: &x {url: http://e/a}\nb: *x\nc: {<<: *x}', 'http://e/a'],
  ['an alias within its own anchor', 'a: &x {url: http://e/a, self: *x}', 'http://e/a'],
  ['ordered maps', 'a: !!omap [url: http://e/a]', 'http://e/a'],
  ['no value with a tag of its own', 'url: !Sub http://e/a\nhome: !!str http://e/b', 'http://e/b'],
  ['no value that CI fills in', 'url: http://e/${{ github.sha }}', ''],
  ['no template', '{{- if .Values.on }}\nurl: http://e/a b\n{{- end }}', ''],
])('reads %s', (_, source, listed) => expect(yaml(source)).toMatchObject({ listed, parseErrors: [] }));

test('reads YAML-LD as JSON-LD, with aliases and merged keys', () => {
  const source = `
- "@context": &c {e: "http://e/", p: {"@id": e:p, "@type": "@id"}, "@version": 1.1}
  "@id": e:a
- <<: {"@context": *c, "@id": e:overridden}
  "@id": e:b
  p: [e:c, ~]
  e:text: http://e/literal`;
  expect(yaml(source, createYamlLdReader)).toMatchObject({
    listed: 'http://e/a http://e/b http://e/p http://e/c http://e/text',
    parseErrors: [],
  });
});

test('a broken document gives one error, and the next is read', () => {
  expect(yaml('@id: http://e/a\n@type: b\n---\nurl: http://e/b')).toMatchObject({
    listed: 'http://e/b',
    parseErrors: [{ code: 'FILE_SYNTAX', start: 0, message: expect.stringContaining('reserved character @') }],
  });
});

test('comments that hold a directive are passed on', () => {
  const source = 'a: |\n  # iri-lint-disable\nb: "# iri-lint-disable" # iri-lint-disable\n# other';
  const start = source.lastIndexOf('# iri');
  expect(yaml(source).comments).toEqual([{ start, end: start + 18 }]);
});

test.each([
  'url: http://e/a\n  b\n\n  c^',
  "url: 'http://e/it''s\r\n   a^'",
  'url: "http://e/\\x41\\U0001D49C\\\n   \\ a  \n b^"',
  'url: >\n  http://e/a\n  b^\n\nnext: 1',
  'url: |+ # kept\r\n\r\n  http://e/a\r\n    b^\r\n\r\n',
  'url: >-\n  http://e/a^\nnext: 1',
])('each character of %j keeps its place', (source) => {
  const [{ text, escapes }] = yaml(source, createYamlReader, ['url']).iris;
  expect(text).toBe(urlIn(source));
  expect(escapes.filter((escape) => escape.text.includes('^'))).toEqual([]);
});

test.each([
  ['url: http://e/a b # c', 'url: http://e/a%20b # c'],
  ['{url: [http://e/100%, http://e/a|b]}', '{url: [http://e/100%25, http://e/a%7Cb]}'],
  ["url: 'http://e/it''s a'", "url: 'http://e/it''s%20a'"],
  ['url: "http://e/\\xE9\\x20a"', 'url: "http://e/\\xE9%20a"'],
  ['url: >-\r\n  http://e/a b\r\nnext: 1', 'url: >-\r\n  http://e/a%20b\r\nnext: 1'],
  ['url: &unused http://e/a b', 'url: &unused http://e/a%20b'],
])('%j is fixed in its own style', async (source, expected) => expect(await fixed(source)).toBe(expected));

test.each([
  'url: http://e/a\n  b',
  'url: >\n  http://e/a\nnext: 1',
  'url: &x http://e/a b\ntitle: *x',
  'url: <http://e/a>',
  'url: urn:x:\u00A0',
])('%j is not fixed', async (source) => expect(await fixed(source)).toBe(source));

test('any string, in any style, is read as the library reads it', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab: #\'"\\\n\té𝒜-'), maxLength: 40 }).map((each) => `x${each}`);
  const style = fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_FOLDED', 'BLOCK_LITERAL');
  const property = fc.property(text, style, (url, defaultStringType) => {
    const source = stringify(
      { url },
      { defaultStringType, defaultKeyType: 'PLAIN', lineWidth: 10, minContentWidth: 4 },
    );
    const [{ text: found, escapes }] = yaml(source, createYamlReader, ['url']).iris;
    expect(found).toBe(urlIn(source));
    expect(escapes.filter((escape) => escape.text.startsWith('x'))).toEqual([]);
  });
  fc.assert(property, { seed: 3987, numRuns: 300 });
});

describe('limits', () => {
  const nested = (depth: number) => `${'['.repeat(depth)}http://e/a${']'.repeat(depth)}`;

  test('length', () => {
    const text = ' '.repeat(MAX_YAML_LENGTH + 1);
    expect(() => read(createYamlReader, text, {}, [text.length])).toThrow(`up to ${MAX_YAML_LENGTH / 2 ** 20} MB`);
  });

  test('nesting', () => {
    expect(yaml(nested(MAX_YAML_DEPTH)).listed).toBe('http://e/a');
    expect(() => yaml(nested(100_000))).toThrow('nested more than');
    const chain = Array.from({ length: 300 }, (_, index) => `- &a${index + 1} [*a${index}]`);
    expect(() => yaml(`- &a0 x\n${chain.join('\n')}`)).toThrow('nested more than');
  });

  test('aliases of aliases', () => {
    const levels = Array.from({ length: 40 }, (_, index) => `- &a${index + 1} [*a${index}, *a${index}]`);
    expect(() => yaml(`- &a0 x\n${levels.join('\n')}`)).toThrow('aliases up to here stand for more than');
  });
});

test.each([createYamlReader, createYamlLdReader])('cuts change nothing, and damage is survived', (createReader) => {
  const source = `"@context": &c {e: 'http://e/'}\n"@id": "http://e/\\x41\n  b" # iri-lint-disable\nurl:\n  - >-\n    http://e/a\n  - *c\n`;
  expectSameWhereverCut(createReader, source);
  const pieces = [
    '"',
    "'",
    ': ',
    '- ',
    '? ',
    '&c ',
    '*c',
    '|',
    '>2',
    '---\n',
    '[',
    '}',
    '\\',
    '#',
    '\t',
    '!!set ',
    '<<: ',
  ];
  expectToSurviveMutations(createReader, source, pieces);
});
