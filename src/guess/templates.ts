// Whether text is a template, which some program has yet to fill in.
import { BARE_PERCENT } from '../syntax/percent';
import type { Span } from '../util/edits';

// Every repetition below has a bound, so that a search takes time in proportion to the text.
const NAME = '[A-Za-z_][\\w.-]{0,63}';
const CODE = '[^{}\\n]{0,200}';

// A variable may have any name, as a column has in R2RML. JSON, a SPARQL pattern and a GUID are data in braces.
const GUID = '[\\dA-Fa-f]{8}-[\\dA-Fa-f]{4}-';
const VARIABLE = `(?!${GUID})(?! *[?$]\\w{1,63} )(?!['"][^{}'"]{0,200}['"] ?:)`;

const HTML_TAG = '(?:[abipu]|br|em|hr|div|span|strong|su[bp])>';

/** The ways to write a placeholder. Where two begin alike, the longer comes first. */
const DIALECTS: readonly string[] = [
  `\\$?\\{\\{\\{?${CODE}\\}\\}\\}?`, // Mustache, Jinja, Liquid, GitHub Actions: {{ id }}, ${{ id }}
  `[$%]\\{${CODE}\\}`, // shells, JavaScript, Maven, Apache: ${id}, %{id}
  `\\{${VARIABLE}${CODE}\\}`, // RFC 6570, R2RML, Python, Liquid's tags: {id}, {?q,lang}, {}, {% if a %}
  `\\$\\([A-Za-z_][\\w. -]{0,63}\\)`, // Make, YARRRML: $(id)
  '<%[^<>\\n]{0,200}%>|<\\?(?:php|=)[^<>\\n]{0,200}\\?>', // ERB, JSP, PHP: <%= id %>, <?= $id ?>
  `<(?!${HTML_TAG})(?:(?:int|float|path|str|string|slug|uuid):)?[A-Za-z_][\\w -]{0,63}>`, // manuals, Flask: <your id>
  `(?<=[/=])<${NAME}>`, // manuals: /<hook.id>
  `\\[\\[${NAME}\\]\\]|(?<=[/=])\\[${NAME}\\](?=[/&?#]|$)|\\[(?:[?$]|\\.{3})${NAME}\\]`, // manuals, Next.js: /[id]/, [?id], but not ?filter[id]=1
  `%%${NAME}%%|@@${NAME}@@`, // build scripts: %%HOME%%, @@version@@
  `%(?:[A-Z_]{3,63}|[a-z_]{3,63})${BARE_PERCENT.source}`, // Windows, WordPress: %HOME%, but not %CAT%20
  `(?<!\\d)${BARE_PERCENT.source}${NAME}${BARE_PERCENT.source}`, // TeamCity, Symfony: %releaseTag%, %kernel.root_dir%, but not 10%off20%
  `(?<=[/=])${BARE_PERCENT.source}[A-Z][A-Z_]{3,63}`, // settings: /%COMMIT_ID, but not /%ZZ
  `%\\(${NAME}\\)[sd]`, // Python: %(id)s
  '(?<!\\d)%(?:\\d\\$)?[sd](?![A-Za-z\\d])', // printf: %s, %1$d, but not 100%s or %d0
];

/** How the tags of Liquid, Jinja, Go templates, Handlebars, ERB, JSP, PHP and Smarty begin. Their end may be far away. */
const TAG_START = /\{[{%$]|[$#]\{|<%|<\?(?:php|=)/;

/** Real IRIs have `$id` and `%format` too, so these count only in a program's text. "50%off" is not among them. */
const VARIABLE_IN_CODE = /\$[A-Za-z_]|(?<!\d)%(?![\dA-Fa-f]{2})[A-Za-z_]{3}/;

/** A shell's variable where no real address has a "$": at its start, or as its user, password, host or port. */
const VARIABLE_IN_ADDRESS =
  /^\s*\$[A-Za-z_]|^[^/?#]{0,64}\/\/(?:\$[A-Za-z_]|[^/?#]{0,255}[:@.-]\$[A-Z_][A-Z_\d]{0,63}\b)/;

/** A row under the header of a ROBOT template says what each column becomes: https://robot.obolibrary.org/template */
const COLUMN_DIRECTIVE =
  /^(?:ID|LABEL|TYPE)$|^>*(?:A[TLI]?|[SED]?[CP]|[CTSD]?I) (?:[\w-]{1,40}:\w|['%])| SPLIT=\S{1,3}$/;

/** What may be a placeholder of a dialect that is not known here. */
const UNKNOWN_DIALECTS: readonly RegExp[] = [
  /[{}]|=\[[A-Za-z]|^[^?#]*\[[^\d\]]|<[A-Za-z][^<>:]{0,100}>/, // {a:{b}}, =[A B], /page-[n], <a/b>
  /[/=_.-]%(?:[A-Za-z\d](?![A-Za-z\d])|[@~$]|[-+.]\d{1,2}[a-z])/, // /%Y, /%1, /%@, /%~dp0, /%-5s
  /%(?![\dA-Fa-f]{2})[A-Za-z_$][^%/?#&]{0,63}%/, // %env(HOME)%, %first name%, %year%01
  /(?<!%[\dA-F]{2})%[A-Fa-f]{2}[\w.-]{1,63}%(?![\dA-Fa-f]{2})/, // %DbName%, which begins like an escape
];
/** A GUID has braces, and an IP literal has brackets. */
const BRACKETED_DATA = new RegExp(`\\{${GUID}[\\dA-Fa-f-]{22}\\}|(?<=//|@)\\[[\\w.]*:[\\w.:%-]*\\]`, 'g');

/** A whole name in escaped braces. It follows a delimiter, which rules out TeX's `\frac{a}`. */
const ESCAPED_PLACEHOLDER = new RegExp(
  `(?:\\$|%24|(?<=[/=#:_.,-]))(?:%7B){1,3}(?!${GUID})(?:%20)?${NAME}(?:%20)?(?:%7D){1,3}`,
  'i',
);
const ESCAPED_TEX = /%5C[a-z]{2}|_%7B[^%]{1,9}%7D%5E/;

/** Matches where a placeholder continues a prefixed name, as in `wd:Q{{ id }}`, `wd:{id}` or `wd:Q%s`. */
export const PLACEHOLDER_AFTER_NAME = new RegExp(`${TAG_START.source}|[$%@]|\\{\\w{0,64}\\}`, 'y');

const PLACEHOLDER = new RegExp(DIALECTS.join('|'), 'g');
/** Every placeholder begins with this, which is much quicker to search for. */
const OPENER = /[{$<[@]|%(?!\d)|%\d\$/;

/**
 * The unescaped placeholders in the text, in order: `{z}`, `{{ id }}`, `${HOME}`, `%s` and their like.
 * `:id` and `$id` are not among them, because real IRIs have those too, as in `/wiki/:en` and `?$filter=`.
 */
export function templateSpans(text: string): Span[] {
  const first = text.search(OPENER);
  if (first < 0) return [];
  const spans: Span[] = [];
  PLACEHOLDER.lastIndex = first;
  // `matchAll` would copy this long pattern at each call.
  for (let match; (match = PLACEHOLDER.exec(text));) spans.push({ start: match.index, end: PLACEHOLDER.lastIndex });
  return spans;
}

/** The first placeholder whose braces were escaped, as in `/%7Bid%7D`. */
export function escapedTemplateSpan(text: string): Span | undefined {
  const match = ESCAPED_PLACEHOLDER.exec(text);
  return match && !ESCAPED_TEX.test(text) ? { start: match.index, end: match.index + match[0].length } : undefined;
}

export function isTemplate(text: string): boolean {
  return templateSpans(text).length > 0;
}

/** Whether a value of a table or of settings is one that a program completes, as `$API_URL` and `ssh://$LOGIN@host` are. */
export function isTemplateInData(text: string): boolean {
  return isTemplate(text) || VARIABLE_IN_ADDRESS.test(text) || COLUMN_DIRECTIVE.test(text.trim());
}

/** Whether an IRI in a program's text, such as a query, is one that the program completes. */
export function isTemplateInCode(text: string): boolean {
  return isTemplate(text) || hasTemplateTag(text) || VARIABLE_IN_CODE.test(text);
}

/** Whether text in which `isTemplate` finds no placeholder may have one all the same. */
export function mayBeTemplate(text: string): boolean {
  const rest = text.replace(BRACKETED_DATA, '');
  return UNKNOWN_DIALECTS.some((dialect) => dialect.test(rest));
}

/** Whether a page, or a part of one, has a tag that a site generator fills in. */
export function hasTemplateTag(text: string): boolean {
  return TAG_START.test(text);
}

/** Whether a tag begins at this index or just before it. JSON with a brace too many, as in `{{"a": 1}`, has none. */
export function isAtTemplateTag(text: string, index: number): boolean {
  return /^[{$]?(?:\{%|\{\{[-#^\s]*[\w.$(]|\$\{\w|<%|<\?(?:php|=))/.test(
    text.slice(index - Number(/[{$]/.test(text.charAt(index - 1))), index + 20),
  );
}

/** Whether a line of a file is a template's own, as `{{- if .Values.enabled }}` and `{% for page in pages %}` are. */
export function beginsWithTemplateTag(line: string): boolean {
  return /^(?:\{\{-?\s*(?:if|range|with|define|include|end|printf)\b|\{%|<%|<\?php)/.test(line);
}
