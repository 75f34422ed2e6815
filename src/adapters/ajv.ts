import { IRIFactory, aFactory } from '../iri/factory';
import type { IRI } from '../iri/iri';
import type { Violation } from '../rules/violation';
import { shape } from '../util/option-checks';

/** Options of `addIRIFormats` and `addIRIKeyword`. */
export interface IRIFormatOptions {
  /** Also refuses a string in which this factory finds an error. Without it, the grammar alone decides. */
  readonly factory?: IRIFactory;
}

const checkOptions = shape({ factory: aFactory });

const FORMATS = ['iri', 'iri-reference', 'uri', 'uri-reference'] as const;
type Format = (typeof FORMATS)[number];

interface FormatCheck {
  readonly accepts: (text: string) => boolean;
  /** Why a text is not accepted. */
  readonly errors: (text: string) => readonly Violation[];
}

function formatCheck(format: Format, factory: IRIFactory | undefined): FormatCheck {
  const requireScheme = !format.endsWith('-reference');
  const grammar = new IRIFactory({ conformance: format.startsWith('iri') ? 'iri' : 'uri', requireScheme });
  const matches = (iri: IRI): boolean => iri.isWellFormed && (iri.isAbsolute || !requireScheme);
  return {
    accepts: (text) => matches(grammar.create(text)) && !factory?.create(text).hasViolation(false),
    errors(text) {
      const iri = grammar.create(text);
      return (matches(iri) && factory ? factory.create(text) : iri).violations(false);
    },
  };
}

/**
 * Adds the formats `iri`, `iri-reference`, `uri` and `uri-reference` to an Ajv instance, and returns it.
 * Each is its production of RFC 3987 or RFC 3986, as JSON Schema Validation §7.3.5 asks.
 * @throws TypeError for an unknown option.
 */
export function addIRIFormats<Ajv extends { addFormat(name: string, test: (text: string) => boolean): unknown }>(
  ajv: Ajv,
  options: IRIFormatOptions = {},
): Ajv {
  checkOptions(options, '');
  for (const format of FORMATS) ajv.addFormat(format, formatCheck(format, options.factory).accepts);
  return ajv;
}

/**
 * Adds the keyword `iriFormat` to an instance of Ajv 8, and returns it. The keyword takes the name of one of the four
 * formats and accepts the same strings, but its errors say what is wrong, which Ajv does not let a format do.
 * @throws TypeError for an unknown option.
 */
export function addIRIKeyword<Ajv extends { addKeyword(keyword: never): unknown }>(
  ajv: Ajv,
  options: IRIFormatOptions = {},
): Ajv {
  checkOptions(options, '');
  const keyword = 'iriFormat';
  const checks = new Map(FORMATS.map((format) => [format, formatCheck(format, options.factory)]));
  const compile = (format: Format): KeywordValidator => {
    const check = checks.get(format)!;
    const validate: KeywordValidator = (text) => {
      if (check.accepts(text)) return true;
      const violations = check.errors(text);
      const reasons = violations.map(({ message }) => message).join('; ');
      validate.errors = [
        { keyword, message: `must match format "${format}": ${reasons}`, params: { format, violations } },
      ];
      return false;
    };
    return validate;
  };
  // The definition is checked by Ajv, so that these types need no import from it.
  ajv.addKeyword({ keyword, type: 'string', metaSchema: { enum: FORMATS }, compile } as never);
  return ajv;
}

/** https://ajv.js.org/keywords.html#defining-keyword-errors */
interface KeywordValidator {
  (text: string): boolean;
  errors?: readonly object[];
}
