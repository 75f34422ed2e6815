import type { Scalar as ParsedScalar } from 'yaml';
import type { Edit, Span } from '../../util/edits';
import { MAX_SEPARATE_ESCAPES } from '../escape-list';
import type { Encode } from '../fields/value';
import { encodeJson } from '../json/tokens';
import type { Scalar } from '../json/tree';
import { afterLineBreak, endOfLine } from '../lines';
import { unescaped } from '../reader';

type Style = ParsedScalar.Type;

/** YAML 1.2 §5.7. An escaped line break takes the next line's indentation with it. */
const BACKSLASH_ESCAPE = /\\(?:x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8}|\r?\n[ \t]*|[^])/;
/** A run of white space is matched whole, so that the search never starts again inside it. */
const WHITE_SPACE = /[ \t\r\n]+/;
const PIECES: Readonly<Partial<Record<Style, RegExp>>> = {
  QUOTE_DOUBLE: new RegExp(`${BACKSLASH_ESCAPE.source}|${WHITE_SPACE.source}`, 'g'),
  QUOTE_SINGLE: new RegExp(`''|${WHITE_SPACE.source}`, 'g'),
};

const encodeSingleQuoted: Encode = (text) => text.replaceAll("'", "''");
const encodeUnquoted: Encode = (text) => text;
/** Within `[…]` or `{…}` these characters would end a plain scalar. */
const encodeInFlow: Encode = (text) => text.replace(/[,[\]{}]/g, encodeURIComponent);

/** A YAML string, with the way from its text back to its source. The span leaves out quotes and a block's header. */
export class YamlString implements Scalar {
  readonly kind = 'string';
  readonly start: number;
  readonly end: number;
  /** Whether an alias repeats the string, so that a fix here would change other values too. */
  isAliased = false;
  private readonly style: Style;

  constructor(
    private readonly source: string,
    readonly text: string,
    { type = 'PLAIN', range }: ParsedScalar.Parsed,
    private readonly isInFlow: boolean,
  ) {
    this.style = type;
    ({ start: this.start, end: this.end } = contentOf(source, type, { start: range[0], end: range[1] }, text));
  }

  /** Folded lines count as escapes. They are worked out on request, since most strings are never asked for theirs. */
  get escapes(): readonly Edit[] | undefined {
    const { source, start, end, text } = this;
    if (source.slice(start, end) === text) return undefined;
    const escapes = this.findEscapes();
    // Where the places cannot be told, the whole string is one escape, so a finding marks all of it and has no fix.
    return escapes && unescaped(source, this, escapes) === text ? escapes : [{ start, end, text }];
  }

  /** Only a string on one line is fixed, because an edit across a line break would change the document's structure. */
  get encode(): Encode | undefined {
    if (this.isAliased || /[\r\n]/.test(this.source.slice(this.start, this.end))) return undefined;
    switch (this.style) {
      case 'QUOTE_DOUBLE':
        return encodeJson;
      case 'QUOTE_SINGLE':
        return encodeSingleQuoted;
      case 'PLAIN':
        if (!staysPlain(this.text)) return undefined;
        return this.isInFlow ? encodeInFlow : encodeUnquoted;
      default:
        return this.text.includes('\n') ? undefined : encodeUnquoted;
    }
  }

  private findEscapes(): Edit[] | undefined {
    const escapes: Edit[] = [];
    let shift = this.start;
    const pattern = PIECES[this.style] ?? new RegExp(WHITE_SPACE, 'g');
    for (const { index, 0: piece } of this.source.slice(this.start, this.end).matchAll(pattern)) {
      if (/^[ \t]+$/.test(piece)) continue;
      if (escapes.length === MAX_SEPARATE_ESCAPES) return undefined;
      const start = this.start + index;
      const at = start - shift;
      const length = this.decodedLength(piece, at);
      escapes.push({ start, end: start + piece.length, text: this.text.slice(at, at + length) });
      shift += piece.length - length;
    }
    return escapes;
  }

  /** How much of the text, from index `at`, a piece of the source stands for. */
  private decodedLength(piece: string, at: number): number {
    if (piece === "''") return 1;
    if (/^\\[\r\n]/.test(piece)) return 0;
    if (piece.startsWith('\\')) return piece[1] === 'U' && parseInt(piece.slice(2), 16) > 0xffff ? 2 : 1;
    // One line break folds to a space, and each further one is kept (§6.5). A block has rules of its own.
    if (!this.style.startsWith('BLOCK')) return Math.max(1, piece.split('\n').length - 2);
    return /^[ \t\n]*/.exec(this.text.slice(at, at + piece.length))![0].length;
  }
}

function contentOf(source: string, style: Style, { start, end }: Span, text: string): Span {
  if (style === 'PLAIN') return { start, end };
  if (!style.startsWith('BLOCK')) return { start: start + 1, end: Math.max(start + 1, end - 1) };
  const body = source.slice(Math.min(end, afterLineBreak(source, endOfLine(source, start))), end);
  const contentStart = end - (/^\s/.test(text) ? body : body.trimStart()).length;
  const content = source.slice(contentStart, end);
  if (!text.includes('\n') && content.startsWith(text)) return { start: contentStart, end: contentStart + text.length };
  return { start: contentStart, end: /\s$/.test(text) ? end : contentStart + content.trimEnd().length };
}

/**
 * Whether a plain scalar is still one after any fix (§7.3.3). It must not come to begin with an indicator, as `<a>`
 * would in `%3Ca%3E`, nor to end with a colon.
 */
function staysPlain(text: string): boolean {
  return /^[A-Za-z./]/.test(text) && /[\w/]/.test(text.slice(text.lastIndexOf(':') + 1));
}
