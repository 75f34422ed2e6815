import { endOfMatch } from '../lines';
import { FatalInputError, type Reader, type Sink } from '../reader';
import type { XmlDocument } from './document';
import { endOfDeclaration, type Dtd } from './dtd';
import { forbiddenReference, type Entities } from './entities';
import { MAX_INSTRUCTION_HEAD, checkInstruction } from './instruction';
import { SPACE, SPACES, FORBIDDEN_CHARACTERS, matchAt, NAME, NAME_CHAR, REFERENCE, reportError } from './lexical';
import { NameCache } from './names';
import { readStartTag } from './tag';
import { describeUnescaped, INTERRUPTIONS } from './values';

/** A step returns this instead of its end position if it needs the next chunk. It has then reported nothing. */
const INCOMPLETE = -1;

/** This many characters are enough to tell any two kinds of markup apart. */
const MAX_OPENER_LENGTH = '<![CDATA['.length;

/** A longer comment is not searched for `iri-lint-disable`, since it would have to be held in memory. */
const MAX_SUPPRESSION_LENGTH = 4096;

const PLAIN_TEXT = new RegExp(`[^<&\\]${FORBIDDEN_CHARACTERS}]*`, 'y');
const WHOLE_REFERENCE = new RegExp(REFERENCE, 'y');
const PARTIAL_REFERENCE = new RegExp(`.[#:${NAME_CHAR}]*`, 'y');
const END_TAG = new RegExp(`</(${NAME})?${SPACE}*([^<>]*)(>?)`, 'y');
const PARAMETER_REFERENCE = new RegExp(`%${NAME};`, 'y');

/** Markup that may be of any length, and so is consumed chunk by chunk. `stop` finds its end, or an error in it. */
interface Section {
  readonly name: string;
  readonly opener: string;
  readonly closer: string;
  readonly isText: boolean;
  readonly stop: RegExp;
}

const stopAt = (source: string): RegExp => new RegExp(`${source}|[${FORBIDDEN_CHARACTERS}]`, 'g');
const [CDATA, COMMENT, INSTRUCTION] = INTERRUPTIONS;
const SECTIONS: readonly Section[] = [
  { ...CDATA, name: 'a CDATA section', stop: stopAt('\\]\\]>') },
  { ...COMMENT, name: 'a comment', stop: stopAt('--') },
  { ...INSTRUCTION, name: 'a processing instruction', stop: stopAt('\\?>') },
];

/** Splits XML into tags, text and declarations, and recovers from whatever is not well-formed. */
export class Tokenizer implements Reader {
  readonly #sink: Sink;
  readonly #document: XmlDocument;
  readonly #dtd: Dtd;
  readonly #entities: Entities;
  readonly #names = new NameCache();
  #text = '';
  #isLast = false;
  #isAtStart = true;
  #hasSeenMarkup = false;
  #isInDtd = false;
  #isCutOff = false;
  #section: Section | undefined;
  // Each tag resets both, so that the text between two tags is passed on once and has at most one error.
  #hasSeenText = false;
  #hasError = false;

  constructor(sink: Sink, document: XmlDocument, dtd: Dtd, entities: Entities) {
    this.#sink = sink;
    this.#document = document;
    this.#dtd = dtd;
    this.#entities = entities;
  }

  read(text: string, isLast: boolean): number {
    this.#text = text;
    this.#isLast = isLast;
    let at = 0;
    while (at < text.length && !this.#isPending(at + MAX_OPENER_LENGTH)) {
      const next = this.#step(at);
      if (next === INCOMPLETE) break;
      this.#document.afterPiece?.(text, { start: at, end: next }, this.#section !== undefined);
      this.#isAtStart = false;
      at = next;
    }
    if (isLast) this.#document.finish(at, this.#isCutOff ? 'a tag' : this.#section?.name);
    return at;
  }

  /** Whether the character at this position lies in a later chunk. */
  #isPending(position: number): boolean {
    return position >= this.#text.length && !this.#isLast;
  }

  #step(at: number): number {
    if (this.#section) return this.#inSection(this.#section, at);
    if (this.#document.expectsIriText) return this.#iriText(at);
    if (this.#text[at] === '<') return this.#markup(at);
    return this.#isInDtd ? this.#betweenDeclarations(at) : this.#characters(at);
  }

  #markup(at: number): number {
    const text = this.#text;
    const kind = text[at + 1];
    this.#hasSeenMarkup = true;
    if (at + MAX_OPENER_LENGTH >= text.length && this.#endsInTag(at)) return text.length;
    if (kind === '/') return this.#endTag(at);
    if (kind !== '!' && kind !== '?') return this.#startTag(at);
    const section = SECTIONS.find(({ opener }) => text.startsWith(opener, at));
    if (section === undefined || (section.isText && this.#isInDtd)) return this.#declaration(at);
    if (kind === '?' && this.#isPending(at + MAX_INSTRUCTION_HEAD)) return INCOMPLETE;
    if (section.opener === COMMENT.opener && !this.#reportSuppression(at)) return INCOMPLETE;
    const message = kind === '?' && checkInstruction(text.slice(at, at + MAX_INSTRUCTION_HEAD), this.#isAtStart);
    this.#section = section;
    this.#hasError = false;
    return message ? this.#errorOnce(at, section.opener.length, message) : at + section.opener.length;
  }

  /** Passes the comment at `start` to the sink if it may silence findings. Returns false if that takes more text. */
  #reportSuppression(start: number): boolean {
    const head = this.#text.slice(start, start + MAX_SUPPRESSION_LENGTH);
    const closing = head.indexOf(COMMENT.closer, COMMENT.opener.length);
    const length = closing < 0 ? MAX_SUPPRESSION_LENGTH : closing + COMMENT.closer.length;
    if (this.#isPending(start + length + MAX_OPENER_LENGTH)) return false;
    if (closing >= 0 && head.slice(0, closing).includes('iri-lint-'))
      this.#sink.comment({ start, end: start + length });
    return true;
  }

  #startTag(at: number): number {
    const tag = readStartTag(this.#text, at, this.#isLast, this.#names);
    if (tag === undefined) return INCOMPLETE;
    if (tag === null) return this.#errorOnce(at, 1, describeUnescaped('<'));
    if (tag.error && this.#endsInTag(at)) return this.#text.length;
    if (this.#isInDtd) this.#errorOnce(at, 1, 'the DTD before this tag lacks its closing "]>"');
    this.#isInDtd = this.#hasSeenText = this.#hasError = false;
    this.#document.startTag(this.#text, tag);
    return this.#document.readPlainElements(this.#text, tag.after);
  }

  #endTag(at: number): number {
    const expected = this.#document.currentName;
    if (
      expected !== undefined &&
      this.#text.startsWith(expected, at + 2) &&
      this.#text[at + 2 + expected.length] === '>'
    ) {
      this.#hasSeenText = this.#hasError = false;
      this.#document.closeElement(at + 2);
      return this.#document.readPlainElements(this.#text, at + 3 + expected.length);
    }
    const [whole, name = '', junk, closer] = matchAt(END_TAG, this.#text, at)!;
    const after = at + whole.length;
    if (!closer && this.#isPending(after)) return INCOMPLETE;
    if (!closer && this.#endsInTag(at)) return after;
    this.#hasSeenText = this.#hasError = false;
    this.#document.endTag({ name, start: at + 2, end: at + 2 + name.length }, !junk && closer === '>');
    return after;
  }

  /** Whether the file ends inside the tag at this position. If so, nothing else is reported about the tag. */
  #endsInTag(at: number): boolean {
    this.#isCutOff = this.#isLast && !this.#text.includes('<', at + 1) && !this.#text.includes('>', at);
    return this.#isCutOff;
  }

  #characters(start: number): number {
    const text = this.#text;
    const character = text[start]!;
    if (!this.#hasSeenText) {
      const end = endOfMatch(SPACES, text, start);
      if (end > start) return end;
    }
    if (character === '&') return this.#reference(start);
    const end = endOfMatch(PLAIN_TEXT, text, start);
    if (end === start && character !== ']') return this.#errorOnce(start, 1, describeUnescaped(character));
    this.#beginText(start);
    if (end > start) return end;
    return text.startsWith(']]>', start) ? this.#errorOnce(start, 3, '"]]>" must be written "]]&gt;"') : start + 1;
  }

  #reference(start: number): number {
    if (this.#isPending(endOfMatch(PARTIAL_REFERENCE, this.#text, start))) return INCOMPLETE;
    const match = matchAt(WHOLE_REFERENCE, this.#text, start);
    if (match === null) return this.#errorOnce(start, 1, describeUnescaped('&'));
    const end = start + match[0].length;
    const message = forbiddenReference(match[1]!);
    if (message) return this.#errorOnce(start, end - start, message);
    const replacement = this.#entities.resolveInLiteral(match[1]!, { start, end }, false) ?? '';
    if (!this.#hasSeenText) {
      const spaces = endOfMatch(SPACES, replacement, 0);
      this.#entities.spend(spaces, start);
      if (spaces < replacement.length) this.#beginText(start);
    }
    return end;
  }

  #beginText(at: number): void {
    if (this.#hasSeenText) return;
    if (!this.#hasSeenMarkup) {
      throw new FatalInputError('it is not XML: it begins with text. If it is Turtle, use --input-format turtle', at);
    }
    this.#hasSeenText = true;
    this.#document.text(at, this.#hasError);
  }

  #inSection({ closer, isText, stop }: Section, at: number): number {
    const text = this.#text;
    if (isText && !this.#hasSeenText && !text.startsWith(closer, at)) {
      const end = endOfMatch(SPACES, text, at);
      if (end > at) return end;
      this.#beginText(at);
    }
    const match = matchAt(stop, text, at);
    if (match === null) return this.#isLast ? text.length : text.length - closer.length;
    if (match.index > at) return match.index;
    if (!text.startsWith(closer, at)) {
      return this.#errorOnce(at, 1, match[0] === '--' ? 'a comment cannot hold "--"' : describeUnescaped(match[0]));
    }
    this.#section = undefined;
    this.#hasError = false;
    return at + closer.length;
  }

  /** Passes an element's text to the document in one piece, up to the next tag. */
  #iriText(start: number): number {
    const text = this.#text;
    let end = text.indexOf('<', start);
    const comments: number[] = [];
    for (;;) {
      if (end < 0) end = text.length;
      if (this.#isPending(end + MAX_OPENER_LENGTH)) return INCOMPLETE;
      const section = SECTIONS.find(({ opener }) => text.startsWith(opener, end));
      const closing = section ? text.indexOf(section.closer, end + section.opener.length) : -1;
      if (section && closing < 0 && !this.#isLast) return INCOMPLETE;
      if (closing < 0) break;
      if (section!.opener === COMMENT.opener) comments.push(end);
      end = text.indexOf('<', closing);
    }
    for (const at of comments) this.#reportSuppression(at);
    this.#document.iriText(text, { start, end });
    return end;
  }

  #declaration(start: number): number {
    const text = this.#text;
    const isDoctype = text.startsWith('<!DOCTYPE', start);
    if (isDoctype ? this.#isInDtd || this.#document.hasRoot : !this.#isInDtd) {
      return this.#errorOnce(start, 2, 'expected a comment or a CDATA section after "<!"');
    }
    if (this.#dtd.needsLookahead(text, start, this.#isLast)) return INCOMPLETE;
    const end = endOfDeclaration(text, start, this.#isLast);
    if (end === undefined) return INCOMPLETE;
    const nextMarkup = text.indexOf('<', start + 1);
    const span = { start, end: end ?? (nextMarkup < 0 ? text.length : nextMarkup) };
    this.#hasError = false;
    if (!this.#dtd.declare(text, span)) this.#errorOnce(start, 2, 'this declaration is not well-formed');
    if (isDoctype) this.#isInDtd = text[span.end - 1] !== '>';
    return span.end;
  }

  #betweenDeclarations(at: number): number {
    const text = this.#text;
    const spacesEnd = endOfMatch(SPACES, text, at);
    if (spacesEnd > at) return spacesEnd;
    if (text[at] === ']') {
      const closing = endOfMatch(SPACES, text, at + 1);
      if (this.#isPending(closing)) return INCOMPLETE;
      if (text[closing] === '>') {
        this.#isInDtd = this.#hasError = false;
        return closing + 1;
      }
    } else if (text[at] === '%') {
      if (this.#isPending(endOfMatch(PARTIAL_REFERENCE, text, at))) return INCOMPLETE;
      const end = endOfMatch(PARAMETER_REFERENCE, text, at);
      if (end > at) {
        this.#dtd.skipParameterEntity();
        return end;
      }
    }
    return this.#errorOnce(at, 1, 'expected a declaration, or "]>" to close the DTD');
  }

  #errorOnce(start: number, length: number, message: string): number {
    if (!this.#hasError) reportError(this.#sink, { start, end: start + length }, message);
    this.#hasError = true;
    return start + length;
  }
}
