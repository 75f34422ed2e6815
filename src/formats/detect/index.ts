import { FORMATS, type InputFormat } from '../index';
import { FatalInputError } from '../reader';
import { CONTENT_TESTS, isYamlLd } from './content';
import { refuseImpostor, refuseOtherLanguage } from './foreign';
import { Head } from './head';
import { extensionOf, formatOfName } from './names';
import { isOtherText } from './plain-text';

export { formatOfName } from './names';

/** A file's encoding and format are told from this many bytes at its start. */
export const HEAD_LENGTH = 64 * 1024;

/**
 * How sure we are of a format or an encoding:
 * - `stated` by the user, by the file's extension, or by the file itself, as with a BOM;
 * - `evident` from content that nothing else has, such as `@prefix` on the first line;
 * - `guessed` from a mere resemblance, or for want of anything better.
 */
export type Evidence = 'stated' | 'evident' | 'guessed';

export interface Detection {
  readonly format: InputFormat;
  readonly evidence: Evidence;
}

/** The settings that bear on a file's format. */
export interface FormatHints {
  readonly inputFormat?: InputFormat | undefined;
  readonly keys?: readonly string[] | undefined;
  readonly columns?: readonly string[] | undefined;
  readonly base?: string | undefined;
  readonly allowRelative?: boolean | undefined;
}

/** Tells a file's format by its name and the beginning of its text. Throws a `FatalInputError` if it has none of ours. */
export function identify(name: string, text: string, hints: FormatHints = {}): Detection {
  const head = new Head(text);
  const detection = byStatement(name, head, hints) ?? byContent(name, head, hints);
  refuseImpostor(head, detection.format);
  if (detection.format === 'list' && detection.evidence === 'guessed' && isOtherText(head)) {
    throw new FatalInputError('this text is in no format that iri-lint knows; if it is one, use --input-format');
  }
  return detection;
}

function byStatement(name: string, head: Head, { inputFormat, keys }: FormatHints): Detection | undefined {
  // YAML-LD is YAML, and the user who states the one need not know of the other.
  if (inputFormat === 'yaml' && isYamlLd(head)) return { format: 'yamlld', evidence: 'stated' };
  if (inputFormat) return { format: inputFormat, evidence: 'stated' };
  const named = formatOfName(name);
  // Programs do export text under a name such as `report.xlsx`.
  if (!named || FORMATS[named].isBinary) return undefined;
  if (isMisnamed(name, named, head)) return undefined;
  // A user who names keys in a .json file means them as plain JSON, whatever context it has.
  if (named === 'json' && keys?.length) return { format: named, evidence: 'stated' };
  const isShared = CONTENT_TESTS.some(({ alsoNamedAs }) => alsoNamedAs?.includes(named));
  const test = isShared ? CONTENT_TESTS.find(({ matches }) => matches(head)) : undefined;
  return { format: test?.alsoNamedAs?.includes(named) ? test.format : named, evidence: 'stated' };
}

/** All sorts of data are saved as `.xml`, and a file named `.rss` or `.shacl` may be RDF/XML. */
function isMisnamed(name: string, named: InputFormat, head: Head): boolean {
  if (named !== 'xml' && extensionOf(name) !== 'shacl') return false;
  const format = CONTENT_TESTS.find(({ matches }) => matches(head))?.format ?? named;
  if (named !== 'xml') return format === 'rdfxml' || format === 'jsonld';
  return FORMATS[format].family === 'rdf' || !/^\s*(?:<|---)/.test(head.text);
}

function byContent(name: string, head: Head, { keys, columns, base, allowRelative }: FormatHints): Detection {
  refuseOtherLanguage(name, head);
  const test = CONTENT_TESTS.find(({ matches }) => matches(head));
  // A list of relative references looks like nothing, but the user who allows them expects one.
  if (!test) return { format: 'list', evidence: base !== undefined || allowRelative ? 'evident' : 'guessed' };
  const format = test.format === 'jsonld' && keys?.length ? 'json' : test.format;
  const isExpectedTable = (format === 'csv' || format === 'tsv') && Boolean(columns?.length);
  return { format, evidence: isExpectedTable || (test.isEvident?.(head) ?? true) ? 'evident' : 'guessed' };
}
