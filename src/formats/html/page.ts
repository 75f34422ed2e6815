import { Tokenizer, TokenizerMode, type Token } from 'parse5';
import type { Span } from '../../util/edits';

/** The parts of a web page that matter to us. */
export interface Page {
  /** The contents of the JSON-LD script elements. */
  readonly scripts: Span[];
  readonly comments: Span[];
  /** The `href` of the first base element that has one. */
  base: string | undefined;
}

const JSON_LD_TYPE = /^\s*application\/ld\+json\s*(?:;|$)/i;

/** The elements whose content is text, not markup: https://html.spec.whatwg.org/#parsing-html-fragments */
const TEXT_MODES: ReadonlyMap<string, Tokenizer['state']> = new Map<string, Tokenizer['state']>([
  ['script', TokenizerMode.SCRIPT_DATA],
  ['title', TokenizerMode.RCDATA],
  ['textarea', TokenizerMode.RCDATA],
  ['plaintext', TokenizerMode.PLAINTEXT],
  ...['style', 'xmp', 'iframe', 'noembed', 'noframes'].map((name) => [name, TokenizerMode.RAWTEXT] as const),
]);

/**
 * parse5 builds text one character at a time, at about 30 bytes for each, and compares every attribute with those
 * before it. We need positions and two attributes only, so the rest is thrown away as it is read.
 */
class LeanTokenizer extends Tokenizer {
  protected override _appendCharToCurrentCharacterToken(): void {
    // Text is taken from the source by its position.
  }

  protected override _leaveAttrName(): void {
    if (this.currentAttr.name === 'type' || this.currentAttr.name === 'href') super._leaveAttrName();
  }

  /** Shortens the attribute or comment that is being read, which may be an image of many megabytes. */
  trim(maxLength: number): void {
    if (this.currentAttr.value.length > maxLength) this.currentAttr.value = '';
    if (this.currentToken && 'data' in this.currentToken) this.currentToken.data = '';
  }
}

const PIECE_LENGTH = 2 ** 16;

/** Only the tokenizer runs, because building the tree takes quadratic time on deeply nested pages. */
export function scanPage(text: string): Page {
  const page: Page = { scripts: [], comments: [], base: undefined };
  let scriptStart: number | undefined;

  function onStartTag({ tagName, attrs, location, selfClosing }: Token.TagToken): void {
    const attribute = (wanted: string): string | undefined => attrs.find(({ name }) => name === wanted)?.value;
    if (tagName === 'base') page.base ??= attribute('href')?.trim();
    // In inline SVG and in XHTML, <title/> and <script src="…"/> have no content.
    const mode = selfClosing ? undefined : TEXT_MODES.get(tagName);
    if (mode === undefined) return;
    tokenizer.state = mode;
    if (tagName === 'script' && JSON_LD_TYPE.test(attribute('type') ?? '')) scriptStart = location?.endOffset;
  }

  function endScript(end: number): void {
    if (scriptStart !== undefined) page.scripts.push({ start: scriptStart, end });
    scriptStart = undefined;
  }

  const ignore = (): void => undefined;
  const tokenizer = new LeanTokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag,
      onEndTag: ({ location }) => endScript(location!.startOffset),
      onEof: () => endScript(text.length),
      onComment: ({ location }) => {
        page.comments.push({ start: location!.startOffset, end: Math.min(location!.endOffset, text.length) });
      },
      onDoctype: ignore,
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    },
  );
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    tokenizer.write(text.slice(start, start + PIECE_LENGTH), start + PIECE_LENGTH >= text.length);
    tokenizer.trim(PIECE_LENGTH);
  }
  return page;
}
