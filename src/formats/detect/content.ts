import type { InputFormat } from '../index';
import type { Head } from './head';
import { beginsAsJson, isJsonLd, isJsonLines } from './json';
import { hasEvenRows, isList, resemblesCsv, resemblesYaml } from './plain-text';
import { hasOnlyFullStatements, isN3, isOwlFunctional, isOwlManchester, isSparql } from './turtle-like';
import { isOwlXml, isRdfXml, isXml, mentionsRdf, resemblesXml } from './xml';

export interface ContentTest {
  readonly format: InputFormat;
  /** Whether the text is more likely in this format than in any below it in the table. */
  readonly matches: (head: Head) => boolean;
  /** Whether a match is beyond doubt. Without this test, every match is. */
  readonly isEvident?: (head: Head) => boolean;
  /** The formats whose extensions are commonly used for this one too, as `.json` is for JSON-LD. */
  readonly alsoNamedAs?: readonly InputFormat[];
}

const DIRECTIVE = /^(?:@(?:prefix|base|version)\b|PREFIX\s+\S*:\s*<|BASE\s*<|GRAPH\s+[<_])/i;
const STATEMENT_START = /^(?:<[^>]*>|_:\S+)\s*(?:<[^>]*>\s*[<"'_[(\d;]|<[^>]*>\s*$|a\s|\{)/;

/**
 * How a format is told by its content. The first match wins, and text that matches none is read as a list.
 * Of two formats where one includes the other the table has the wider, since the head may not show the difference.
 */
export const CONTENT_TESTS: readonly ContentTest[] = [
  { format: 'owlxml', matches: isOwlXml, alsoNamedAs: ['rdfxml'] },
  { format: 'rdfxml', matches: isRdfXml, isEvident: mentionsRdf, alsoNamedAs: ['n3', 'owlxml'] },
  { format: 'xml', matches: resemblesXml, isEvident: isXml },
  { format: 'jsonld', matches: (head) => beginsAsJson(head) && isJsonLd(head), alsoNamedAs: ['json'] },
  { format: 'jsonl', matches: (head) => beginsAsJson(head) && (isJsonLines(head) || /^\{.*\}\r?\n$/.test(head.text)) },
  { format: 'json', matches: beginsAsJson },
  { format: 'yamlld', matches: isYamlLd, alsoNamedAs: ['yaml'] },
  { format: 'owl-functional', matches: isOwlFunctional, alsoNamedAs: ['rdfxml'] },
  { format: 'owl-manchester', matches: isOwlManchester, alsoNamedAs: ['rdfxml'] },
  { format: 'yaml', matches: resemblesYaml, isEvident: () => false },
  { format: 'sparql', matches: isSparql },
  { format: 'n3', matches: isN3, alsoNamedAs: ['rdfxml'] },
  { format: 'nquads', matches: hasOnlyFullStatements, alsoNamedAs: ['rdfxml', 'n3'] },
  { format: 'trig', matches: resemblesTurtle, isEvident: beginsAsTurtle, alsoNamedAs: ['rdfxml'] },
  { format: 'nquads', matches: hasStatements, isEvident: beginsAsTurtle },
  { format: 'tsv', matches: (head) => head.share(/\t/) > 0.5, isEvident: hasEvenRows },
  { format: 'csv', matches: resemblesCsv, isEvident: (head) => hasEvenRows(head) && !isTurtleFragment(head) },
  { format: 'list', matches: isList, isEvident: (head) => !isTurtleFragment(head) },
];

export function isDirective(line: string): boolean {
  return DIRECTIVE.test(line) || /^VERSION\s+["']/i.test(line);
}

/** A read-me may quote Turtle further down, but does not begin with it. */
function beginsAsTurtle({ lines: [first = ''] }: Head): boolean {
  return isDirective(first) || STATEMENT_START.test(first);
}

/** People keep lists of objects, such as `<a>, <b> .`, to paste into Turtle. There the brackets are no mistake. */
function isTurtleFragment(head: Head): boolean {
  return head.share((line) => line.startsWith('<') && />\s?(?:[,;.]$|, <)/.test(line)) > 0.5;
}

function hasStatements(head: Head): boolean {
  return head.lines.slice(0, 5).some((line) => STATEMENT_START.test(line)) && head.share(/[.;,{](?:\s+#.*)?$/) > 0.3;
}

function resemblesTurtle(head: Head): boolean {
  if (head.lines.some((line) => DIRECTIVE.test(line))) return true;
  return hasStatements(head) && head.share(/(?:[;,{}[]|\sa\s+<[^>]*>\s*\.)$/) > 0.05;
}

// The key is at the left margin, or begins an item of a top-level sequence. A nested one, as in OpenAPI, is indented.
const TOP_LEVEL_KEYWORD = /^(?:- +)?(["']?)@(?:context|graph|id)\1 *:(?:\s|$)/m;

export function isYamlLd({ text }: Head): boolean {
  return TOP_LEVEL_KEYWORD.test(text);
}
