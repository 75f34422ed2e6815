import type { Span } from '../util/edits';
import { BARE_PERCENT } from './percent';

// Every repetition below has a bound, so that a search takes time in proportion to the text.
const NAME = '[A-Za-z_][\\w.-]{0,63}';
const CODE = '[^{}\\n]{0,200}';

// A variable may have any name, as a column has in R2RML. JSON, a SPARQL pattern and a GUID are data in braces.
const VARIABLE = '(?![\\dA-Fa-f]{8}-[\\dA-Fa-f]{4}-)(?! *[?$]\\w{1,63} )(?![\'"][^{}\'"]{0,200}[\'"] ?:)';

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
  `%\\(${NAME}\\)[sd]`, // Python: %(id)s
  '(?<!\\d)%(?:\\d\\$)?[sd](?![A-Za-z\\d])', // printf: %s, %1$d, but not 100%s or %d0
];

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
