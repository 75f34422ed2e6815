import { hasTemplateTag } from '../../guess/templates';
import type { Span } from '../../util/edits';
import { encodeJson } from '../json/tokens';
import { parseTree, type Node } from '../json/tree';
import { readJsonLd } from '../jsonld/document';
import { MAX_RECORD_LENGTH, resolved, wholeTextReader, type CreateReader, type ParseError, type Sink } from '../reader';
import { withoutTemplates } from '../sinks';
import { scanPage } from './page';

/** In UTF-16 units. A base element may come after a script, so a page is read whole. */
export const MAX_PAGE_LENGTH = MAX_RECORD_LENGTH;

/** Old pages hide a script from browsers that lack scripting, or from XML parsers. */
const WRAPPERS = [
  { opening: /^(?:\/\/|\/\*)? ?<!\[CDATA\[(?: ?\*\/)?/, closing: /(?:\/\/|\/\*)? ?\]\]>(?: ?\*\/)?$/ },
  { opening: /^<!--/, closing: /(?:\/\/ ?)?-->$/ },
];

/** A script cannot hold "</script" or "<!--", so a fix never writes a raw "<". */
const encodeInScript = (text: string): string => encodeJson(text).replaceAll('<', '\\u003C');

/** Reads the JSON-LD in a web page: https://www.w3.org/TR/json-ld11/#embedding-json-ld-in-html-documents */
export const createReader: CreateReader = (sink, options) =>
  wholeTextReader('HTML', MAX_PAGE_LENGTH, (text) => {
    const { scripts, comments, base } = scanPage(text);
    if (scripts.length === 0) return sink.note('this page has no JSON-LD script, and its links are not checked');
    for (const comment of comments) {
      if (text.slice(comment.start, comment.end).includes('iri-lint-')) sink.comment(comment);
    }
    const nodes = parseScripts(text, scripts, sink);
    const pageBase = base === undefined || hasTemplateTag(base) ? options.base : resolved(base, options.base);
    readJsonLd(nodes, withoutTemplates(sink), { ...options, base: pageBase }, () => encodeInScript);
  });

function parseScripts(text: string, scripts: readonly Span[], sink: Sink): Node[] {
  const hasFrontMatter = /^(?:---|\+\+\+)\s/.test(text);
  let hasSkipped = false;
  const nodes = scripts.flatMap((script) => {
    const { start, end } = unwrapped(text, script);
    // An empty script is one that the page's own code fills in.
    if (start === end) return [];
    const errors: ParseError[] = [];
    const top = parseTree(text.slice(0, end), (error) => errors.push(error), start);
    if (errors.length > 0 && (hasFrontMatter || isGenerated(text.slice(start, end)))) {
      hasSkipped = true;
      return [];
    }
    for (const error of errors) sink.parseError(error);
    return top;
  });
  if (hasSkipped) sink.note('a JSON-LD script that is a template is not checked');
  return nodes;
}

/** Besides tags, there are Razor's "@@type" and the bare names that a build replaces, such as `__JSON_LD__`. */
function isGenerated(script: string): boolean {
  return hasTemplateTag(script) || script.includes('"@@') || !/^(?:\{\s*["'}]|\[\s*[{\]]|["/])/.test(script);
}

/** The span of a script's JSON, without the space and the wrapper around it. */
function unwrapped(text: string, script: Span): Span {
  const span = trimmed(text, script);
  const content = text.slice(span.start, span.end);
  for (const { opening, closing } of WRAPPERS) {
    const before = opening.exec(content)?.[0];
    const after = before && closing.exec(content.slice(before.length))?.[0];
    if (before && after) return trimmed(text, { start: span.start + before.length, end: span.end - after.length });
  }
  return span;
}

function trimmed(text: string, { start, end }: Span): Span {
  const rest = text.slice(start, end).trimStart();
  return { start: end - rest.length, end: end - rest.length + rest.trimEnd().length };
}
