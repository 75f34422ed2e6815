// The profile `loader`, under which an error is what a strict RDF parser refuses, and nothing else is.
import { FORMATS, type InputFormat } from '../formats';
import type { Occurrence, ParseError } from '../formats/reader';
import type { Violation } from '../rules/violation';
import type { Document } from './document';

/** The formats whose parsers read only UTF-8, and take a BOM for text. */
const WITHOUT_BOM: readonly InputFormat[] = ['ntriples', 'nquads', 'turtle', 'trig'];

/** Softens the errors that a loader does not see, where the code alone does not tell. */
export function asLoaderSees(
  violations: readonly Violation[],
  { role, certainty = 'certain', position }: Occurrence,
  { given, isRdf }: Document['settings'],
): readonly Violation[] {
  const isLiteral = role === 'literal' || (isRdf && certainty !== 'certain' && position === undefined);
  return violations.map((each) => {
    // This code is also that of a scheme's own rules, such as "http needs a host".
    const isLoaded = isLiteral || (each.code === 'REQUIRED_COMPONENT_MISSING' && each.component !== 'scheme');
    return isLoaded && given.rules?.[each.code] === undefined ? { ...each, severity: 'warning' } : each;
  });
}

/** Whether a loader reads the format only as UTF-8. XML may name another encoding, and tables are not loaded as they are. */
export function needsUtf8({ given, format }: Document['settings']): boolean {
  return given.profile === 'loader' && (WITHOUT_BOM.includes(format) || format === 'jsonld');
}

/** The error in how a file is saved, if a loader refuses that. */
export function savingError({ settings, savedAs }: Document): ParseError | undefined {
  if (!savedAs || !needsUtf8(settings)) return undefined;
  const { encoding, hasBom } = savedAs;
  if (encoding === 'UTF-8' && !(hasBom && WITHOUT_BOM.includes(settings.format))) return undefined;
  const fault = encoding === 'UTF-8' ? 'begins with a byte-order mark' : `is in ${encoding}`;
  const message = `the file ${fault}, which strict parsers of ${FORMATS[settings.format].title} refuse; filter writes it as plain UTF-8`;
  return { code: 'FILE_ENCODING', start: 0, end: 0, message };
}
