import { overlaps, type Span } from '../util/edits';
import type { ViolationCode } from './codes.generated';
import type { RuleSettings } from './rule-settings';

const NOT_ASCII: ViolationCode[] = ['NON_URI_CHARACTER'];
const CONTROL: ViolationCode[] = ['CONTROL_CHARACTER', 'NOT_XML_SCHEMA_WHITESPACE', 'NON_XML_CHARACTER'];
const UNGRAMMATICAL: ViolationCode[] = [
  'ILLEGAL_CHARACTER',
  'UNWISE_CHARACTER',
  'CONTROL_CHARACTER',
  'WHITESPACE',
  'ILLEGAL_PERCENT_ENCODING',
  'LONE_SURROGATE',
  'REPLACEMENT_CHARACTER',
  'PRIVATE_USE_CHARACTER',
  'UNDEFINED_UNICODE_CHARACTER',
];

/** One mistake is reported once: each code here gives way to those that name the same text better. */
const GIVES_WAY_TO: Partial<Record<ViolationCode, readonly ViolationCode[]>> = {
  ILLEGAL_CHARACTER: [
    ...NOT_ASCII,
    ...CONTROL,
    'WHITESPACE',
    'DOUBLE_WHITESPACE',
    'UNWISE_CHARACTER',
    'LONE_SURROGATE',
    'REPLACEMENT_CHARACTER',
  ],
  CONTROL_CHARACTER: NOT_ASCII,
  LONE_SURROGATE: NOT_ASCII,
  REPLACEMENT_CHARACTER: NOT_ASCII,
  PRIVATE_USE_CHARACTER: NOT_ASCII,
  UNDEFINED_UNICODE_CHARACTER: NOT_ASCII,
  DOUBLE_WHITESPACE: ['WHITESPACE'],
  NOT_XML_SCHEMA_WHITESPACE: ['CONTROL_CHARACTER'],
  NON_XML_CHARACTER: [...NOT_ASCII, 'CONTROL_CHARACTER', 'UNDEFINED_UNICODE_CHARACTER'],
  DISCOURAGED_XML_CHARACTER: [...NOT_ASCII, ...CONTROL, 'UNDEFINED_UNICODE_CHARACTER'],
  UNICODE_CONTROL_CHARACTER: ['UTF8_READ_AS_LATIN1', 'ILLEGAL_CHARACTER'],
  UNICODE_WHITESPACE: ['UTF8_READ_AS_LATIN1'],
  UNASSIGNED_UNICODE_CHARACTER: ['BAD_IDN_UNASSIGNED_CHARS', 'ILLEGAL_CHARACTER'],
  DISCOURAGED_IRI_CHARACTER: ['UNICODE_WHITESPACE', 'BAD_DOT_IN_IDN'],
  COMPATIBILITY_CHARACTER: [
    'UNICODE_WHITESPACE',
    'BAD_DOT_IN_IDN',
    'DISCOURAGED_IRI_CHARACTER',
    'DEPRECATED_UNICODE_CHARACTER',
    'UTF8_READ_AS_LATIN1',
  ],
  NOT_NFKC: ['NOT_NFC', 'COMPATIBILITY_CHARACTER', 'DISCOURAGED_IRI_CHARACTER', 'UNICODE_WHITESPACE'],
  SUPERFLUOUS_NON_ASCII_PERCENT_ENCODING: ['USE_PUNYCODE_NOT_PERCENTS', 'UTF8_READ_AS_LATIN1'],
  NOT_DNS_NAME: [...UNGRAMMATICAL, 'NOT_UTF8_ESCAPE_IN_HOST', 'BAD_IDN'],
  BAD_IDN: [...UNGRAMMATICAL, 'NOT_UTF8_ESCAPE_IN_HOST', 'BAD_IDN_UNASSIGNED_CHARS', 'BIDI_FORMATTING_CHARACTER'],
  DNS_LABEL_DASH_START_OR_END: ['BAD_IDN'],
  BAD_BIDI_SUBCOMPONENT: ['BAD_IDN'],
  PORT_SHOULD_NOT_BE_EMPTY: ['DOUBLED_SCHEME', 'PROHIBITED_COMPONENT_PRESENT'],
  REQUIRED_COMPONENT_MISSING: ['DOUBLED_SCHEME'],
  PORT_SHOULD_NOT_START_IN_ZERO: ['DEFAULT_PORT_SHOULD_BE_OMITTED'],
  UNREGISTERED_IANA_SCHEME: ['UNREGISTERED_NONIETF_SCHEME_TREE', 'UNEXPANDED_PREFIX'],
  UNREGISTERED_NONIETF_SCHEME_TREE: ['UNEXPANDED_PREFIX'],
  LOWERCASE_PREFERRED: ['UNEXPANDED_PREFIX'],
  PLACEHOLDER: [...UNGRAMMATICAL, 'NOT_DNS_NAME'],
  HTML_ENTITY: UNGRAMMATICAL,
  BAD_IDENTIFIER: [...UNGRAMMATICAL, 'PLACEHOLDER', 'HTML_ENTITY'],
  UNKNOWN_TERM: ['PLACEHOLDER'],
  UNDEFINED_TERM: ['PLACEHOLDER', 'UNKNOWN_TERM', 'BAD_IDENTIFIER'],
  INCONSISTENT_NAMESPACE: ['NAMESPACE_NEAR_MISS'],
  MISSING_SCHEME: ['PLACEHOLDER'],
  RESOLVED_AGAINST_FILE: ['MISSING_SCHEME'],
};

/** The codes that `code` is reported in place of. */
export function codesDisplacedBy(code: ViolationCode): ViolationCode[] {
  return (Object.keys(GIVES_WAY_TO) as ViolationCode[]).filter((other) => GIVES_WAY_TO[other]!.includes(code));
}

interface Found extends Span {
  readonly code: ViolationCode;
  readonly isAlias?: boolean;
}

/** An error never gives way to a warning, so hiding cannot change a verdict. */
export function isHidden(
  violation: Found,
  found: readonly Found[],
  settings: Pick<RuleSettings, 'severityOf'>,
): boolean {
  if (violation.isAlias) return true;
  if (found.length === 1) return false;
  const isError = ({ code }: Found): boolean => settings.severityOf(code) === 'error';
  const givesWay = (worse: Found, better: Found): boolean => GIVES_WAY_TO[worse.code]?.includes(better.code) === true;
  // Where the user has made the less telling code an error, that error stands alone.
  const isOverruledBy = (other: Found): boolean =>
    violation.code === 'UNEXPANDED_PREFIX' && givesWay(other, violation) && isError(other) && !isError(violation);
  return found.some(
    (other) =>
      !other.isAlias &&
      other.code !== violation.code &&
      overlaps(violation, other) &&
      ((givesWay(violation, other) && (!isError(violation) || isError(other))) || isOverruledBy(other)),
  );
}
