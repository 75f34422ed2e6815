import { readFileSync } from 'node:fs';
import {
  IRIFactory,
  type Conformance,
  type FactoryOptions,
  type Fix,
  type Severity,
  type ViolationCode,
} from '../../src';
import { CODES } from '../../src/rules/codes.generated';
import { applyEdits } from '../../src/util/edits';
import { anyFactory, anyText, holds } from '../iri/arbitraries';
import { IRI_REFERENCE } from '../syntax/abnf';
import { fixed } from './found';

interface Entry {
  code: ViolationCode;
  number: number;
  severity: Severity;
  fix?: 'safe' | 'unsafe';
  levels?: Conformance[];
  bad: string[];
  good: string[];
}

const catalogue: Entry[] = JSON.parse(readFileSync(`${__dirname}/../../violation-codes.json`, 'utf8'));
const FIRST_LINTER_CODE = 200;
const entries = catalogue.filter(({ number }) => number < FIRST_LINTER_CODE);

function optionsFor({ code, severity, levels }: Entry): FactoryOptions {
  return {
    conformance: levels?.includes('iri') === false ? levels[0] : 'iri',
    rules: { [code]: severity === 'off' ? 'warning' : severity },
  };
}

test('codes and numbers are unique, and the generated table has them all', () => {
  expect(Object.entries(CODES).map(([code, { number }]) => [code, number])).toEqual(
    catalogue.map(({ code, number }) => [code, number]),
  );
  expect(new Set(catalogue.map(({ number }) => number)).size).toBe(catalogue.length);
});

describe.each(entries)('$code', (entry) => {
  const options = optionsFor(entry);
  const factory = new IRIFactory(options);
  const codesOf = (text: string): string[] =>
    factory
      .create(text)
      .violations()
      .map(({ code }) => code);

  test('each bad example raises it, and no good one raises anything', () => {
    expect(entry.bad.length * entry.good.length).toBeGreaterThan(0);
    expect(entry.bad.filter((text) => !codesOf(text).includes(entry.code))).toEqual([]);
    expect(entry.good.flatMap(codesOf)).toEqual([]);
  });

  const fixesIn = (text: string): Fix[] =>
    factory
      .create(text)
      .violations()
      .flatMap(({ code, fix }) => (code === entry.code && fix ? fix : []));

  test(entry.fix ? `its safest fix is ${entry.fix}, and its fixes remove it` : 'it has no fix', () => {
    const fixable = entry.bad.filter((text) => fixesIn(text).length > 0);
    const safest = fixable.flatMap(fixesIn).some(({ safe }) => safe) ? 'safe' : 'unsafe';
    expect(fixable.length > 0 ? safest : undefined).toBe(entry.fix);
    expect(fixable.filter((text) => codesOf(applyEdits(text, fixesIn(text))).includes(entry.code))).toEqual([]);
  });
});

test('no text gets a fix beyond what the catalogue declares', () => {
  const declared = new Map(catalogue.map(({ code, fix }) => [code, fix]));
  holds([anyFactory, anyText], (factory, text) => {
    for (const { code, fix } of factory.create(text).allViolations()) {
      if (fix) expect(`${code} ${declared.get(code)}`).toMatch(fix.safe ? / safe$/ : /safe$/);
    }
  });
});

test('the wording, place, source and fix of each bad example', () => {
  const lines = entries.flatMap((entry) =>
    entry.bad.flatMap((text) =>
      new IRIFactory(optionsFor(entry))
        .create(text)
        .violations()
        .map(({ code, component, start, end, message, spec, fix }) => {
          const edit = fix ? ` -> ${fix.start}-${fix.end} ${JSON.stringify(fix.text)}${fix.safe ? ' safe' : ''}` : '';
          return `${code} ${component} ${start}-${end} [${spec.name} ${spec.section}] ${message}${edit}`;
        }),
    ),
  );
  expect(lines.join('\n')).toMatchSnapshot();
});

test('applying every fix, over and over, settles', () => {
  const settings = [undefined, { conformance: 'uri' }] as const;
  holds(
    [anyText],
    (text) => {
      for (const options of settings) {
        let current = text;
        for (let round = 0; round < 8; round++) current = fixed(current, options);
        expect(fixed(current, options)).toBe(current);
      }
    },
    300,
  );
});

test('no fix of a valid IRI is safe, and no message holds what a terminal would obey', () => {
  holds([anyFactory, anyText], (factory, text) => {
    const violations = factory.create(text).allViolations();
    if (IRI_REFERENCE.test(text)) expect(violations.filter(({ fix }) => fix?.safe)).toEqual([]);
    expect(violations.filter(({ message }) => /\p{C}|undefined|\bnull\b/u.test(message))).toEqual([]);
  });
});
