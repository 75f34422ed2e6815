import { FORMATS, type InputFormat } from '../index';
import { FatalInputError } from '../reader';
import { isDirective } from './content';
import type { Head } from './head';
import { extensionOf } from './names';
import { isRdfXml, isXml } from './xml';

interface Language {
  readonly title: string;
  readonly extensions: string;
  /** Tells the language by how its text begins, whatever the file is called. */
  readonly start?: RegExp;
}

/** Languages that are full of addresses, and that would be misread as a list, a table or Turtle. */
// prettier-ignore
const LANGUAGES: readonly Language[] = [
  { title: 'OBO', extensions: 'obo', start: /^(?:format-version: *\d|\[(?:Term|Typedef)\]\s+id:)/ },
  { title: 'ShEx', extensions: 'shex shexc' },
  { title: 'SHACL compact syntax', extensions: 'shaclc shc' },
  { title: 'PROV-N', extensions: 'provn' },
  { title: 'RDF Patch', extensions: 'rdfp' },
  { title: 'TriX', extensions: 'trix' },
  { title: 'an Ontop mapping', extensions: 'obda', start: /^\[PrefixDeclaration\]/ },
  { title: 'Markdown', extensions: 'md markdown mdx rmd qmd' },
  { title: 'reStructuredText', extensions: 'rst' },
  { title: 'AsciiDoc', extensions: 'adoc asciidoc' },
  { title: 'TeX', extensions: 'tex', start: /^\\documentclass\b/ },
  { title: 'BibTeX', extensions: 'bib' },
  { title: 'RIS', extensions: 'ris', start: /^TY {2}- / },
  { title: 'RTF', extensions: 'rtf', start: /^\{\\rtf/ },
  { title: 'TOML', extensions: 'toml' },
  { title: 'an INI or properties file', extensions: 'ini properties' },
  { title: 'JSON with comments', extensions: 'jsonc json5' },
  { title: 'iCalendar or vCard', extensions: 'ics vcf', start: /^BEGIN:V(?:CALENDAR|CARD)\s/ },
  { title: 'a web archive', extensions: 'warc', start: /^WARC\/\d/ },
  { title: 'a patch', extensions: 'diff patch', start: /^diff --git / },
  { title: 'a template', extensions: 'j2 jinja jinja2 liquid mustache hbs erb ejs njk' },
  { title: 'SQL', extensions: 'sql' },
  { title: 'GraphQL', extensions: 'graphql gql' },
  { title: 'a style sheet', extensions: 'css scss less' },
  { title: 'a script', extensions: 'sh bash zsh bat ps1', start: /^#! ?\/(?:usr|bin)\// },
  { title: 'source code', extensions: 'c h cc cpp cs go java js jsx mjs cjs kt php py r rb rs scala swift ts tsx' },
];

const HTML_PROLOGUE = String.raw`^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^]{0,2000}?-->\s*){0,3}`;
const HTML_DOCTYPE = new RegExp(String.raw`${HTML_PROLOGUE}<!DOCTYPE\s+html`, 'i');
const HTML_TAG = new RegExp(String.raw`${HTML_PROLOGUE}<(?:html|head|body|title|h1)[\s>]`, 'i');
const HTML_END_TAG = /<\/(?:html|head|body|title|h1|script|style)>/i;

export function isHtml({ text }: Head): boolean {
  // In Turtle <html> is an IRI, so a closing tag must follow.
  return HTML_DOCTYPE.test(text) || (HTML_TAG.test(text) && HTML_END_TAG.test(text));
}

/** Throws if the name or the text is that of a language that has no reader. */
export function refuseOtherLanguage(name: string, { text }: Head): void {
  const extension = extensionOf(name);
  const language =
    LANGUAGES.find(({ start }) => start?.test(text.trimStart())) ??
    LANGUAGES.find(({ extensions }) => extensions.split(' ').includes(extension));
  if (language) throw new FatalInputError(`this is ${language.title}, which iri-lint does not read`);
}

/** Gives one message for a file that is something else altogether, instead of a finding for each of its lines. */
export function refuseImpostor(head: Head, format: InputFormat): void {
  const { title, family } = FORMATS[format];
  if (format !== 'html' && isHtml(head)) {
    throw new FatalInputError('this is an HTML page, perhaps an error page saved in place of the data');
  }
  if (head.text.startsWith('version https://git-lfs.')) {
    throw new FatalInputError('this is a Git LFS pointer, not the data; fetch that with "git lfs pull"');
  }
  // A web page, or a fragment of one, may begin like XML or like JSON.
  if (format === 'html') return;
  if (format !== 'rdfxml' && format !== 'owlxml' && format !== 'xml' && isXml(head)) {
    throw new FatalInputError(`this is XML, not ${title}; use --input-format ${isRdfXml(head) ? 'rdfxml' : 'xml'}`);
  }
  if (format === 'xml' && /^---\r?\n/.test(head.text)) {
    throw new FatalInputError('this is a template with front matter, not XML; check the file that is built from it');
  }
  if ((format === 'ntriples' || format === 'nquads') && isLongTurtle(head)) {
    throw new FatalInputError(`this is Turtle or TriG, not ${title}; use --input-format turtle or trig`);
  }
  if (
    family === 'rdf' &&
    format !== 'jsonld' &&
    format !== 'yamlld' &&
    /^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/.test(head.text)
  ) {
    throw new FatalInputError(`this is JSON, not ${title}; if it is JSON-LD, use --input-format jsonld`);
  }
}

/** A short file, or a stray directive, is better served by findings. */
function isLongTurtle({ lines }: Head): boolean {
  const others = lines.filter((line) => !/^[<_].*\.$/.test(line));
  return isDirective(lines[0] ?? '') && others.length > Math.max(20, lines.length / 2);
}
