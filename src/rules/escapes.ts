import { UNRESERVED } from '../syntax/charsets';
import { isFitToShow } from '../syntax/fit-to-show';
import { BARE_PERCENT, decodeComponent, ESCAPED_CHARACTER, ESCAPED_NON_ASCII } from '../syntax/percent';
import { escapesAreBytes, keepsEscapes } from '../syntax/scheme-escapes';
import { quote } from '../util/describe';
import { runsOf, type Span } from '../util/edits';
import { explainRefused } from './advice';
import { matchesOf, type Piece, type RuleContext } from './context';

export const IS_UNRESERVED = new RegExp(`^[${UNRESERVED}]$`);

const needsEscape = (code: string): boolean => code !== '25' && !IS_UNRESERVED.test(decodeURIComponent(`%${code}`));

/** An escape that no rule objects to: of ASCII, in upper case, and neither superfluous nor a percent sign. */
export const EVERYDAY_ESCAPE = `%(?:${[...'01234567']
  .map((high) => `${high}[${[...'0123456789ABCDEF'].filter((low) => needsEscape(high + low)).join('')}]`)
  .join('|')})`;

const OTHER_PERCENT = new RegExp(`(?!${EVERYDAY_ESCAPE})%`);
const LOWER_CASE_ESCAPE = /%(?:[a-f][0-9A-Fa-f]|[0-9A-F][a-f])/g;
const HIGH_ESCAPE = new RegExp(`${ESCAPED_NON_ASCII}|%[89A-F][0-9A-F]`, 'gi');
const ESCAPED_ESCAPE = /%(?:25){1,16}[0-9A-F]{2}/gi;

export function checkEscapes(context: RuleContext): void {
  for (const piece of context.pieces) {
    if (!piece.text.includes('%') || !OTHER_PERCENT.test(piece.text)) continue;
    context.reportEach('ILLEGAL_PERCENT_ENCODING', piece, runsOf(piece.text, BARE_PERCENT), (_run, where, span) => {
      const what = `"%" ${where} is not followed by two hexadecimal digits`;
      return explainRefused(context, piece, span, what, 'for a percent sign, write %25');
    });
    checkCase(context, piece);
    if (!escapesAreBytes(context.schemeName, piece.component)) checkUtf8(context, piece);
    if (!keepsEscapes(context.schemeName)) checkSuperfluous(context, piece);
    if (piece.text.includes('%25')) checkDoubleEscapes(context, piece);
  }
}

function checkCase(context: RuleContext, piece: Piece): void {
  // One run covers "%c3%80", where only the first escape has a letter.
  context.reportEach(
    'PERCENT_ENCODING_SHOULD_BE_UPPERCASE',
    piece,
    runsOf(piece.text, /%[0-9A-F]{2}/gi),
    (run, where, span) =>
      run.search(LOWER_CASE_ESCAPE) < 0
        ? undefined
        : {
            message: `${context.quote(piece, span)} ${where} has lower-case digits; use capitals`,
            fix: { text: run.toUpperCase() },
          },
  );
}

function checkUtf8(context: RuleContext, piece: Piece): void {
  const code = piece.component === 'host' ? 'NOT_UTF8_ESCAPE_IN_HOST' : 'NOT_UTF8_ESCAPE';
  const strays = runsWhere(piece.text, HIGH_ESCAPE, (escape) => escape.length === 3);
  context.reportEach(code, piece, strays, (_, where, span) => ({
    message: `${context.quote(piece, span)} ${where} is not UTF-8; it may be Latin-1 or another legacy encoding`,
    // The backslashes separate a character's bytes, and are reported themselves.
    isAlias: piece.text[span.start - 1] === '\\' && context.settings.isEnabled('UNWISE_CHARACTER'),
  }));
}

function checkSuperfluous(context: RuleContext, piece: Piece): void {
  // In a text fragment such as "#:~:text=a%2Db", a plain "-" is a delimiter.
  if (piece.component === 'fragment' && piece.text.includes(':~:')) return;
  const kinds = [
    ['SUPERFLUOUS_ASCII_PERCENT_ENCODING', (character: string): boolean => IS_UNRESERVED.test(character)],
    ['SUPERFLUOUS_NON_ASCII_PERCENT_ENCODING', isFitToShow],
  ] as const;
  for (const [code, needsNoEscape] of kinds) {
    const runs = runsWhere(piece.text, ESCAPED_CHARACTER, (escape) => needsNoEscape(decodeURIComponent(escape)));
    context.reportEach(code, piece, runs, (run, where, span) => ({
      message: `${context.quote(piece, span)} ${where} stands for ${quote(decodeComponent(run))}, which needs no escape`,
      fix: { text: decodeComponent(run) },
    }));
  }
}

function checkDoubleEscapes(context: RuleContext, piece: Piece): void {
  // An address carried in a parameter is rightly escaped once more than it was, and some services want it so in a path.
  if (piece.component !== 'path' && /%2F|%3A|:\/\//i.test(piece.text)) return;
  if (/https?%253A%252F%252F/i.test(piece.text)) return;
  // "%2541" is more likely a percent sign before "41" than a needlessly escaped "A".
  const runs = runsWhere(
    piece.text,
    ESCAPED_ESCAPE,
    (escape) => !/^(?:3\d|[46][1-9A-F]|[57][0-9A]|[01].)$/i.test(escape.slice(-2)),
  );
  context.reportEach('DOUBLE_PERCENT_ENCODING', piece, runs, (run, where, span) => {
    const once = run.replace(ESCAPED_ESCAPE, (escape) => `%${escape.slice(-2)}`);
    // So is "50%25de" a percent sign before a word, since %de alone is no UTF-8.
    if (decodeComponent(once).search(HIGH_ESCAPE) >= 0) return undefined;
    const message = `${context.quote(piece, span)} ${where} looks escaped twice: the "%" of an escape became %25`;
    return { message, fix: { text: once } };
  });
}

function* runsWhere(text: string, pattern: RegExp, test: (match: string) => boolean): Generator<Span> {
  let run: Span | undefined;
  for (const { start, end } of matchesOf(text, pattern)) {
    if (!test(text.slice(start, end))) continue;
    if (run && run.end < start) yield run;
    run = { start: run?.end === start ? run.start : start, end };
  }
  if (run) yield run;
}
