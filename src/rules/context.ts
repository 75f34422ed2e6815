import { BEYOND_ASCII, maskOf } from '../syntax/character-mask';
import { isAscii, type Escapable } from '../syntax/charsets';
import { isIPLiteral } from '../syntax/grammar';
import { maskPasswords } from '../syntax/password';
import { split, startOf, textOf, type Component, type Parts } from '../syntax/split';
import { quote } from '../util/describe';
import type { Span } from '../util/edits';
import { ambiguityOf, type Ambiguity } from './ambiguity';
import type { ViolationCode } from './codes.generated';
import type { RuleSettings } from './rule-settings';
import type { Scheme } from './schemes/definition';
import type { Fix, SpecReference } from './violation';

/** A component's text and the index at which it stands in the IRI. */
export interface Piece<C extends Component = Component> {
  readonly component: C;
  readonly text: string;
  readonly start: number;
}

/** What a check says about one place. */
export interface Detail {
  readonly message: string;
  /**
   * Without a span of its own, a fix replaces the offending text. `safe` says that it escapes or trims what the
   * grammar refuses; the context still withholds that, or the whole fix, if the IRI has more than one reading.
   */
  readonly fix?: { readonly text: string; readonly safe?: boolean; readonly span?: Span } | undefined;
  readonly spec?: SpecReference | undefined;
  /** True of the text, but always named better by another code. */
  readonly isAlias?: boolean;
}

/** A violation before it is graded, ordered and frozen. */
export interface PendingViolation extends Span {
  readonly code: ViolationCode;
  readonly component: Component;
  readonly message: string;
  readonly fix: Fix | undefined;
  readonly spec: SpecReference | undefined;
  readonly isAlias: boolean;
  /** Whether the fix only escapes or trims, and so cannot break a rule, even where it is not safe. */
  readonly onlyEscapes: boolean;
}

export interface ReportMode {
  /** Whether to look for a code. A check builds no message for one that is not wanted. */
  readonly wants: (code: ViolationCode) => boolean;
  readonly maxPerCode: number;
  /** Set if messages and fixes are not needed, so that the slow search for another reading can be left out. */
  readonly needsOnlyCodes?: boolean;
  readonly collect: (pending: PendingViolation) => void;
}

/** One IRI under inspection: the checks read its pieces and report into it. */
export class RuleContext {
  /** The text of `core`. */
  readonly coreText: string;
  /** Which characters that text has. */
  readonly mask: number;
  readonly parts: Parts;
  /** The scheme in lower case, or `''`. */
  readonly schemeName: string;
  readonly scheme: Scheme | undefined;
  /** The components that may hold escapes and are not empty. */
  readonly pieces: Piece<Escapable>[] = [];
  readonly nonAsciiPieces: readonly Piece<Escapable>[];
  /** The codes reported so far, while there is a limit for each. */
  readonly #reported: ViolationCode[] = [];
  #masked: string | undefined;
  #ambiguity: Ambiguity | null | undefined;

  /** `core` is the text without the white space or brackets around it. */
  constructor(
    readonly text: string,
    readonly core: Span,
    readonly settings: RuleSettings,
    readonly mode: ReportMode,
  ) {
    this.coreText = text.slice(core.start, core.end);
    this.mask = maskOf(this.coreText);
    this.parts = split(this.coreText);
    this.schemeName = this.parts.scheme?.toLowerCase() ?? '';
    this.scheme = settings.scheme(this.schemeName);
    const { userinfo, host, path, query, fragment } = this.parts;
    if (userinfo) this.pieces.push(this.piece('userinfo'));
    if (host && !isIPLiteral('host', host)) this.pieces.push(this.piece('host'));
    if (path) this.pieces.push(this.piece('path'));
    if (query) this.pieces.push(this.piece('query'));
    if (fragment) this.pieces.push(this.piece('fragment'));
    this.nonAsciiPieces = this.mask & BEYOND_ASCII ? this.pieces.filter((piece) => !isAscii(piece.text)) : [];
  }

  /** Why the text has more than one reading, or `null`. */
  get ambiguity(): Ambiguity | null {
    if (this.mode.needsOnlyCodes) return null;
    if (this.#ambiguity === undefined) this.#ambiguity = ambiguityOf(this.coreText, this.parts, this.mask);
    return this.#ambiguity;
  }

  /** An absent component gives an empty piece at the place where it would stand. */
  piece<C extends Component>(component: C): Piece<C> {
    const start = this.core.start + startOf(this.parts, component);
    return { component, text: textOf(this.parts, component) ?? '', start };
  }

  wants(code: ViolationCode): boolean {
    return this.mode.wants(code) && !this.isFull(code);
  }

  isFull(code: ViolationCode): boolean {
    const { maxPerCode } = this.mode;
    return this.#reported.length >= maxPerCode && this.#reported.filter((each) => each === code).length >= maxPerCode;
  }

  /** Spans count from the start of the piece; the default is all of it. */
  report(code: ViolationCode, piece: Piece, detail: Detail, span: Span = wholeOf(piece)): void {
    if (this.wants(code)) this.#add(code, piece, detail, span);
  }

  #add(code: ViolationCode, piece: Piece, detail: Detail, span: Span): void {
    if (this.mode.maxPerCode < Infinity) this.#reported.push(code);
    const { message, fix, spec, isAlias = false } = detail;
    this.mode.collect({
      code,
      component: piece.component,
      start: piece.start + span.start,
      end: piece.start + span.end,
      message,
      fix: fix && this.#fixOf(fix.text, fix.safe === true, piece, fix.span ?? span),
      spec,
      isAlias,
      onlyEscapes: fix?.safe === true,
    });
  }

  /** Every fix passes through here, so no rule can rewrite a template, a sentence or a list of IRIs. */
  #fixOf(text: string, isSafe: boolean, piece: Piece, { start, end }: Span): Fix | undefined {
    const { ambiguity } = this;
    const isKept =
      ambiguity?.keepsFixes || (ambiguity?.keepsSpaceFix && text !== '' && text.replaceAll('%20', '') === '');
    if (ambiguity && !isKept) return undefined;
    return { start: piece.start + start, end: piece.start + end, text, safe: isSafe && !ambiguity };
  }

  /** Reports each span for which `explain` has something to say, until the code has had its share. */
  reportEach(
    code: ViolationCode,
    piece: Piece,
    spans: Iterable<Span>,
    explain: (found: string, where: string, span: Span) => Detail | undefined,
  ): void {
    if (!this.wants(code)) return;
    for (const span of spans) {
      const detail = explain(piece.text.slice(span.start, span.end), `in the ${piece.component}`, span);
      if (!detail) continue;
      this.#add(code, piece, detail, span);
      if (this.isFull(code)) return;
    }
  }

  /** Part of the IRI for a message, without any password. */
  quote(piece: Piece, span: Span = wholeOf(piece)): string {
    this.#masked ??= maskPasswords(this.text);
    return quote(this.#masked.slice(piece.start + span.start, piece.start + span.end));
  }
}

function wholeOf(piece: Piece): Span {
  return { start: 0, end: piece.text.length };
}

/** The matches of a global pattern, none of them empty. Unlike `matchAll`, this does not copy the pattern. */
export function* matchesOf(text: string, pattern: RegExp): Generator<Span> {
  for (let end = 0; ;) {
    pattern.lastIndex = end;
    const match = pattern.exec(text);
    if (!match) return;
    end = pattern.lastIndex;
    yield { start: match.index, end };
  }
}

/** From the first match of a global pattern to the last. */
export function extentOf(text: string, pattern: RegExp): Span | undefined {
  let extent: Span | undefined;
  for (const { start, end } of matchesOf(text, pattern)) extent = { start: extent?.start ?? start, end };
  return extent;
}
