import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import fc from 'fast-check';
import { IRIFactory } from '../../src';
import { addIRIFormats, addIRIKeyword } from '../../src/adapters/ajv';
import { anyText, holds } from '../iri/arbitraries';

const FORMATS = ['iri', 'iri-reference', 'uri', 'uri-reference'];
const accepting = (ajv: Ajv, text: string) =>
  FORMATS.filter((format) => ajv.validate({ type: 'string', format }, text));

describe.each([
  ['draft 7', Ajv],
  ['draft 2020-12', Ajv2020],
])('the formats in Ajv for %s', (_, AjvClass) => {
  const ajv = addIRIFormats(new AjvClass());

  it.each([
    ['https://example.org/a?b#c', FORMATS],
    ['http://[2001:db8::1]:8080/', FORMATS],
    ['http:', FORMATS],
    ['https://bücher.example/ä', ['iri', 'iri-reference']],
    ['//example.org/a', ['iri-reference', 'uri-reference']],
    ['', ['iri-reference', 'uri-reference']],
    ['#größe', ['iri-reference']],
    ['https://example.org/a b', []],
    ['https://example.org/\n', []],
    ['https://example.org/100%', []],
    ['http://2001:db8::1/', []],
    ['1a:b', []],
    ['\\\\server\\share', []],
  ])('take %j as %j', (text, formats) => {
    expect(accepting(ajv, text)).toEqual(formats);
  });

  it('judge strings only', () => {
    expect(ajv.validate({ type: ['string', 'null'], format: 'iri' }, null)).toBe(true);
  });
});

describe('addIRIFormats', () => {
  it("adds a factory's errors to the grammar, and not its warnings", () => {
    const ajv = addIRIFormats(new Ajv(), { factory: new IRIFactory({ rules: { HAS_PASSWORD: 'error' } }) });
    expect(accepting(ajv, 'http:')).toEqual([]);
    expect(accepting(ajv, 'ftp://mira:secret@example.org/')).toEqual([]);
    expect(accepting(ajv, 'http://example.org:80/')).toEqual(FORMATS);
  });

  it('refuses a wrong option', () => {
    expect(() => addIRIFormats(new Ajv(), { factroy: 1 } as never)).toThrow(/did you mean "factory"/);
  });

  it.each([
    ['module', "import Ajv from 'ajv'; import { addIRIFormats } from 'iri-factory/ajv';"],
    ['commonjs', "const Ajv = require('ajv'); const { addIRIFormats } = require('iri-factory/ajv');"],
  ])('loads from the built package as %s', (type, imports) => {
    const program = `${imports}
      const validate = addIRIFormats(new Ajv()).compile({ type: 'string', format: 'uri' });
      console.log(JSON.stringify([validate('urn:a:b'), validate('urn:a:ä'), validate.errors[0].message]));`;
    const output = execFileSync(process.execPath, [`--input-type=${type}`, '-e', program], {
      cwd: join(__dirname, '../..'),
      encoding: 'utf8',
    });
    expect(JSON.parse(output)).toEqual([true, false, 'must match format "uri"']);
  });
});

describe('the keyword iriFormat', () => {
  const ajv = addIRIKeyword(addIRIFormats(new Ajv({ allErrors: true })));
  for (const format of FORMATS) {
    ajv.addSchema({ type: 'string', format }, format);
    ajv.addSchema({ type: 'string', iriFormat: format }, `${format}-keyword`);
  }

  it('accepts what the format accepts, and otherwise gives a reason', () => {
    holds([fc.constantFrom(...FORMATS), anyText], (format, text) => {
      const expected = ajv.validate(format, text);
      expect(ajv.validate(`${format}-keyword`, text)).toBe(expected);
      if (!expected) expect(ajv.errors[0].params.violations).not.toEqual([]);
    });
  });

  it('says where and why each value failed', () => {
    ajv.validate({ type: 'array', items: { type: 'string', iriFormat: 'iri' } }, ['http://h/a b', 'urn:ab:c', 'a']);
    expect(ajv.errors).toMatchObject([
      { instancePath: '/0', message: 'must match format "iri": a space in the path; write %20' },
      { instancePath: '/2', params: { format: 'iri', violations: [{ code: 'REQUIRED_COMPONENT_MISSING' }] } },
    ]);
  });

  it("gives a factory's errors, with no password", () => {
    const strict = addIRIKeyword(new Ajv(), { factory: new IRIFactory({ rules: { HAS_PASSWORD: 'error' } }) });
    strict.validate({ type: 'string', iriFormat: 'uri' }, 'ftp://mira:secret@example.org/');
    expect(strict.errors[0].params.violations).toMatchObject([{ code: 'HAS_PASSWORD' }]);
    expect(JSON.stringify(strict.errors)).not.toContain('secret');
  });

  it('refuses a schema with an unknown format', () => {
    expect(() => ajv.compile({ type: 'string', iriFormat: 'url' })).toThrow('iriFormat');
  });
});
