import { isAscii } from '../syntax/charsets';
import { asciiFormOf, isInternational } from '../syntax/idna';
import { kindOfHost, parseIPv6 } from '../syntax/ip';
import { decodeComponent } from '../syntax/percent';
import { lazyPattern } from '../util/lazy';
import { extentOf, type Piece, type RuleContext } from './context';
import { checkDnsName, MAX_DNS_LABEL_LENGTH } from './dns';
import { checkIdn } from './idn';
import { windowsPathLead } from './windows-path';

// The character class is repeated, because V8 matches that many times faster than a quantifier such as {64}.
const OVERLONG = '[\\w.-]'.repeat(MAX_DNS_LABEL_LENGTH + 1);

/**
 * Matches only hosts that break no rule. It needs a dot or a hyphen, each between other characters, and a letter at the
 * end. That leaves IPv4 addresses, Punycode and the "http" of "http://http//" to the full check.
 */
export const EVERYDAY_HOST = `(?!${OVERLONG})[a-z0-9_]+(?:[.-][a-z0-9_]+)+(?<=[a-z])`;
const IS_EVERYDAY_HOST = new RegExp(`^${EVERYDAY_HOST}$`);

const ASCII_CAPITAL = /(?<!%|%[0-9A-Fa-f])[A-Z]/g;
const CAPITAL = lazyPattern(`${ASCII_CAPITAL.source}|(?=[^A-Z])(?=\\p{Lu})\\p{Changes_When_Casefolded}`, 'gu');

export function checkHost(context: RuleContext): void {
  if (!context.parts.host || IS_EVERYDAY_HOST.test(context.parts.host)) return;
  const piece = context.piece('host');
  if (piece.text.startsWith('[')) {
    checkIPLiteral(context, piece);
    return;
  }
  const name = decodeComponent(piece.text);
  const isIdn = isInternational(name);
  const ascii = isIdn ? asciiFormOf(name, context.scheme?.dns === true) : name;
  checkCase(context, piece, ascii === null || isAscii(piece.text) ? ASCII_CAPITAL : CAPITAL());
  if (isIdn) checkIdn(context, piece, name, ascii);
  if (context.scheme?.dns) checkDnsName(context, piece, ascii);
}

function checkCase(context: RuleContext, piece: Piece, capital: RegExp): void {
  const capitals = extentOf(piece.text, capital);
  if (!capitals || windowsPathLead(context) !== undefined) return;
  const lowered = piece.text.replace(capital, (letter) => letter.toLowerCase());
  const fix = { text: lowered, span: { start: 0, end: piece.text.length } };
  const message = `the host ${context.quote(piece)} has capital letters; write it in lower case`;
  context.report('LOWERCASE_PREFERRED', piece, { message, fix }, capitals);
}

function checkIPLiteral(context: RuleContext, piece: Piece): void {
  const kind = kindOfHost(piece.text);
  if (kind === null) {
    const message = `the host ${context.quote(piece)} is no IP literal: ${whyNoLiteral(piece.text)}`;
    context.report('IP_V6_OR_FUTURE_ADDRESS_SYNTAX', piece, { message });
  } else if (/[A-Z]/.test(piece.text)) {
    context.report(kind === 'ipv6' ? 'IPv6ADDRESS_SHOULD_BE_LOWERCASE' : 'LOWERCASE_PREFERRED', piece, {
      message: `the address ${context.quote(piece)} has capital letters; write it in lower case`,
      fix: { text: piece.text.toLowerCase() },
    });
  }
}

function whyNoLiteral(host: string): string {
  if (!host.includes(']')) return 'the closing "]" is missing';
  if (!host.endsWith(']')) return 'only ":" and a port may follow the "]"';
  if (/^\[v/i.test(host)) return 'an IPvFuture is "v", hexadecimal digits, "." and the address';
  if (host.includes('%')) return 'it cannot hold a zone identifier';
  if (!host.includes(':')) return 'brackets are for IPv6 addresses only';
  return String(parseIPv6(host.slice(1, -1)));
}
