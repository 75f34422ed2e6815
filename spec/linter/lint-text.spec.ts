import { fix, lint } from '../../src/lint';
import { fixText, LintError, lintText } from '../../src/text';
import { applyEdits } from '../../src/util/edits';
import { all, check, collector, folderWith, samples } from '../commands/harness';

describe.each(Object.entries(samples('a b')))('%s', (name, text) => {
  test('has the findings that the command has', async () => {
    const { findings } = await check(name, text);
    expect(findings).toHaveLength(1);
    expect(lintText(text, { name })).toEqual(findings.map((each) => ({ ...each, edits: expect.any(Array) })));
  });

  test.each(['', '\uFEFF'])('is fixed as the command fixes it, and by its edits, after the BOM %j', async (bom) => {
    const output = collector();
    await all(fix({ name, stream: [bom + text] }, { output: output.stream }));
    const fixed = fixText(bom + text, { name });
    expect(fixed).toBe(bom + samples('a%20b')[name]);
    expect(output.bytes().toString()).toBe(fixed);
    expect(applyEdits(bom + text, lintText(bom + text, { name })[0].edits)).toBe(fixed);
  });
});

test('edits count in the whole text, however long it is', () => {
  const text = `${'http://example.org/é\r\n'.repeat(5000)}http://example.org/a b\n`;
  const [{ edits, ...finding }] = lintText(text, { name: 'a.txt' });
  const range = { line: 5001, column: 21, endLine: 5001, endColumn: 22 };
  expect(finding).toMatchObject(range);
  expect(edits).toEqual([{ ...range, start: text.indexOf(' '), end: text.indexOf(' ') + 1, text: '%20', safe: true }]);
});

test('an unsafe fix is marked, and applied only on request', () => {
  const text = '<http://example.org/s> <http://www.w3.org/2000/01/rdf-schema#lable> 1 .';
  expect(lintText(text, { name: 'a.ttl' })).toMatchObject([{ edits: [{ safe: false }] }]);
  expect(fixText(text, { name: 'a.ttl' })).toBe(text);
  expect(fixText(text, { name: 'a.ttl', unsafe: true })).toBe(text.replace('lable', 'label'));
});

test('without a name, the format is told from the text', () => {
  expect(lintText('@prefix e: <http://example.org/> .\ne:a e:b f:c .\n')).toMatchObject([
    { file: '<text>', code: 'FILE_UNDECLARED_PREFIX' },
  ]);
});

test('a wrong option is a TypeError, and text that is not in its format a LintError', () => {
  expect(() => lintText('', { nmae: 'a.ttl' })).toThrow(/name/);
  expect(() => lintText(undefined)).toThrow(TypeError);
  expect(() => lintText('<html></html>', { name: 'a.rdf' })).toThrow(LintError);
});

test('files whose settings differ only in a RegExp each get their own', async () => {
  const folder = folderWith({ 'a.txt': 'x:a\n', 'b.txt': 'x:a\n' });
  const only = (match) => ({ x: { patterns: [{ component: 'path', match, message: 'no' }] } });
  const overrides = [
    { files: 'a.txt', schemes: only(/^a$/) },
    { files: 'b.txt', schemes: only(/^b$/) },
  ];
  const findings = await all(lint([`${folder}/a.txt`, `${folder}/b.txt`], { overrides }));
  expect(findings).toMatchObject([{ file: `${folder}/b.txt`, code: 'SCHEME_PATTERN_MATCH_FAILED' }]);
});
