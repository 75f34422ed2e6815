import { kindOfHost } from '../syntax/ip';
import { decodeComponent } from '../syntax/percent';
import { nameCharacter } from '../util/describe';
import { matchesOf, type Piece, type RuleContext } from './context';

export const MAX_DNS_LABEL_LENGTH = 63;
const MAX_DNS_NAME_LENGTH = 253;

// Matches a character, plain or escaped, that no host name holds. RFC 1123 has no underscores either, but real hosts
// do, and the DNS allows them (RFC 2181 §11).
const NOT_IN_NAME = /[^\w.%\x80-\uFFFF-]|%(?![89A-F][0-9A-F]|2[DE]|3\d|[46][1-9A-F]|[57][0-9A]|5F)/i;
const EMPTY_LABEL = /(?<![^.])\./;
const OUTER_DASH = /(?<![^.])-+|-(?![^.])/g;

/** `ascii` is the name as it would be looked up, or `null` if IDNA refuses it. */
export function checkDnsName(context: RuleContext, piece: Piece, ascii: string | null): void {
  if (/^\d+\.\d+\.\d+\.\d+$/.test(piece.text)) {
    checkOctets(context, piece);
    return;
  }
  const match = NOT_IN_NAME.exec(piece.text) ?? EMPTY_LABEL.exec(piece.text);
  if (match) {
    const escape = decodeComponent(piece.text.slice(match.index, match.index + 3));
    context.reportEach('NOT_DNS_NAME', piece, [{ start: match.index, end: match.index + 1 }], (found, where) => ({
      message: found === '.' ? `an empty label ${where}` : `${nameCharacter(escape)} ${where}; no DNS name holds it`,
    }));
  }
  if (piece.text.search(OUTER_DASH) >= 0) reportDashes(context, piece, ascii);
  checkLengths(context, piece, ascii ?? decodeComponent(piece.text));
}

function reportDashes(context: RuleContext, piece: Piece, ascii: string | null): void {
  context.reportEach('DNS_LABEL_DASH_START_OR_END', piece, matchesOf(piece.text, OUTER_DASH), (_, where) => ({
    message: `the hyphen ${where} begins or ends a label, which a host name does not allow`,
  }));
  if (ascii !== null) {
    context.report('BAD_IDN', piece, {
      message: 'strict IDNA refuses a label that begins or ends with a hyphen',
      isAlias: true,
    });
  }
}

function checkOctets(context: RuleContext, piece: Piece): void {
  if (kindOfHost(piece.text) === 'ipv4') return;
  context.reportEach('IP_V4_OCTET_RANGE', piece, matchesOf(piece.text, /\d+/g), (octet, where, span) => {
    if (Number(octet) > 255)
      return { message: `${context.quote(piece, span)} ${where} is past 255, so this is no IPv4 address` };
    if (!/^0\d/.test(octet)) return undefined;
    return { message: `${context.quote(piece, span)} ${where} has a leading zero, which some resolvers read as octal` };
  });
}

function checkLengths(context: RuleContext, piece: Piece, ascii: string): void {
  if (ascii.length <= MAX_DNS_LABEL_LENGTH) return;
  const length = ascii.length - (ascii.endsWith('.') ? 1 : 0);
  if (length > MAX_DNS_NAME_LENGTH) {
    const message = `the host is ${length} characters long in ASCII; the DNS allows ${MAX_DNS_NAME_LENGTH}`;
    context.report('DNS_LENGTH_LIMIT', piece, { message });
  }
  const isAsWritten = ascii.length === piece.text.length;
  for (const label of matchesOf(ascii, /[^.]+/g)) {
    if (label.end - label.start <= MAX_DNS_LABEL_LENGTH) continue;
    const message = `a label is ${label.end - label.start} characters long in ASCII; the DNS allows ${MAX_DNS_LABEL_LENGTH}`;
    context.report('DNS_LABEL_LENGTH_LIMIT', piece, { message }, isAsWritten ? label : undefined);
    if (!isAsWritten) return;
  }
}
