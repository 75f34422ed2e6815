import { createHash } from 'node:crypto';
import type { Summary } from '../linter/diagnostic';
import { asLine, type Message } from '../linter/errors';
import { formatCount, plural, visible } from '../util/describe';
import { detached } from '../util/strings';
import { citation, entryOf } from './catalogue';
import { byExample, wholeFix, type Example } from './example';
import { FileCounts, totalIn, type FileCount } from './file-counts';
import { SCRIPT, STYLE } from './html-assets';
import { markedLine, fixedLine, type MarkedLine } from './marked-line';
import { markup, Markup } from './markup';
import type { Reporter, ReportOptions } from './reporter';
import { Tally, type Group, type Quota } from './tally';
import { fileName, fixKind, placeName, relatedSubject, remarksOf, repeatPlaces, SEE_ALL, SEE_STYLE } from './wording';

const QUOTA: Quota = { first: 40, newTexts: 20, newFiles: 10, misspellings: 200 };
const MAX_FILES_LISTED = 50;
const MAX_FAILURES_LISTED = 200;
/** A file keeps an example for this many codes of errors, and as many of warnings, whatever the quota. */
const MAX_CODES_PER_FILE = 5;
const EXCERPT_WIDTH = 160;
const MIN_BAR_PERCENT = 0.5;

/** For the owner of a large data set: one page that needs nothing else, and whose size the quota bounds. */
export function createHtml({ verbose }: ReportOptions): Reporter {
  const files = new FileCounts();
  const draw = (example: Example): string => exampleItem(example, files.of(example.first.finding.file)).text;
  const tally = new Tally(QUOTA, draw, verbose);
  return byExample(
    (example) => {
      const isOnlyCounted = tally.isOnlyCounted(example);
      const { examples } = files.add(example, isOnlyCounted);
      const group = tally.groupOf(example);
      const isTaken = group.add(example) !== undefined;
      if (isOnlyCounted || examples.has(group)) return '';
      if (isTaken) examples.set(group, undefined);
      else if ([...examples.keys()].filter(({ severity }) => severity === group.severity).length < MAX_CODES_PER_FILE)
        examples.set(group, detached(draw(example)));
      return '';
    },
    (summary, failures) => page(summary, failures, tally, files.worst(MAX_FILES_LISTED)).text,
  );
}

function page(summary: Summary, failures: readonly Message[], tally: Tally, files: readonly FileCount[]): Markup {
  const [groups, styleGroups] = [tally.groups(), tally.styleGroups()];
  const hash = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
  const policy = `default-src 'none'; style-src ${hash(STYLE)}; script-src ${hash(SCRIPT)}`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>iri-lint report</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<h1>iri-lint report</h1>
${remarksOf(summary).map(({ tone, text }) => markup`<p class="remark ${tone}">${withCode(text)}</p>\n`)}
${failures.length > 0 && failureSection(failures)}
${groups.length > 0 && chart(groups)}
${styleGroups.length > 0 && styleSection(styleGroups)}
${files.length > 0 && fileSection(files, summary)}
${groups.length > 0 && [exampleSection(groups, files), markup`<script>${new Markup(SCRIPT)}</script>`]}
</body>
</html>
`;
}

/** Sets what a remark has in backticks as code. */
function withCode(remark: string): Markup {
  return markup`${remark.split('`').map((piece, index) => (index % 2 === 1 ? markup`<code>${piece}</code>` : piece))}`;
}

const idOf = ({ severity, code }: Group): string => `${severity}-${code}`;

function countOf({ count, severity }: Group): Markup {
  return markup`<span class="number severity">${plural(count, severity)}</span>`;
}

function chart(groups: readonly Group[]): Markup {
  const most = Math.max(...groups.map(({ count }) => count));
  const bar = (group: Group): Markup => {
    const percent = Math.max(MIN_BAR_PERCENT, (100 * group.count) / most).toFixed(1);
    return markup`<a class="${group.severity}" href="#${idOf(group)}"><code>${group.code}</code>
<svg aria-hidden="true"><rect width="${percent}%" height="100%" rx="2"/></svg>${countOf(group)}</a>\n`;
  };
  return markup`<h2>Findings by code</h2>\n<nav class="card chart" aria-label="Findings by code">\n${groups.map(bar)}</nav>\n`;
}

function failureSection(failures: readonly Message[]): Markup {
  const unlisted = failures.length - MAX_FAILURES_LISTED;
  return markup`<h2>Files that could not be finished</h2>
<ul class="card error">
${failures.slice(0, MAX_FAILURES_LISTED).map((failure) => markup`<li>${asLine(failure)}</li>\n`)}</ul>
${unlisted > 0 && markup`<p class="faint">Left out: ${plural(unlisted, 'more file')}.</p>`}`;
}

function styleSection(groups: readonly Group[]): Markup {
  const line = (group: Group): Markup =>
    markup`<li><code>${group.code}</code> ${countOf(group)} <span class="faint">${entryOf(group.code).summary}</span></li>\n`;
  return markup`<h2>Matters of style, test data and old copies</h2>
<ul class="card warning">\n${groups.map(line)}</ul>
<p class="faint">${withCode(SEE_STYLE)}</p>`;
}

function fileSection(files: readonly FileCount[], { errors, warnings }: Summary): Markup {
  const unlisted = files.reduce((rest, each) => rest - totalIn(each), errors + warnings);
  return markup`<h2>Findings by file</h2>
<table class="card">
<tr><th>File</th><th class="number">Errors</th><th class="number">Warnings</th></tr>
${files.map(fileRow)}</table>
${unlisted > 0 && markup`<p class="faint">These are the files with the most errors or the most findings. Left out: further files, with ${plural(unlisted, 'finding')}.</p>`}`;
}

/** A long path wraps between its folders, and within a name only if that is too long for a line. */
function wrapping(path: string): Markup[] {
  return path.split(/(?<=[/\\])/).map((piece) => markup`<span class="name">${piece}</span>`);
}

/** Without the script, the link still leads to a group that has an example from the file. */
function fileRow({ file, id, errors, warnings, examples }: FileCount): Markup {
  const groups = [...examples.keys()];
  const gravest = groups.find(({ severity }) => severity === 'error') ?? groups[0];
  const name = wrapping(fileName(file));
  const label = gravest
    ? markup`<a href="#${idOf(gravest)}" data-file="${id}">${name}</a>`
    : markup`${name} <span class="faint">(only style)</span>`;
  return markup`<tr><td>${label}</td>${[errors, warnings].map((count) => markup`<td class="number">${formatCount(count)}</td>`)}</tr>\n`;
}

function exampleSection(groups: readonly Group[], files: readonly FileCount[]): Markup {
  const extent = groups.every(({ leftOut }) => leftOut === 0)
    ? 'Every finding of these codes is on this page.'
    : `This page holds the first ${QUOTA.first} different findings of each code, some later ones, and examples from each file that is listed above. The search covers only these. ${SEE_ALL}`;
  const ofFiles = (group: Group): string[] => files.flatMap(({ examples }) => examples.get(group) ?? []);
  return markup`<h2 id="examples">Examples</h2>
<p class="faint">${extent}</p>
<input class="card" type="search" aria-label="Search the examples" placeholder="Search by IRI, file, code or message" hidden>
<output class="faint"></output>
${groups.map((group) => groupDetails(group, [...group.examples, ...ofFiles(group)]))}`;
}

function groupDetails(group: Group, examples: readonly string[]): Markup {
  const { code, severity, count, fixable, repeats } = group;
  const { summary, advice, specs } = entryOf(code);
  return markup`<details class="card ${severity}" id="${idOf(group)}">
<summary><code>${code}</code> ${countOf(group)}<span class="faint">${summary}</span></summary>
<p>${advice} See ${specs.map((spec, index) => markup`${index > 0 && ' and '}<a href="${spec.url}" rel="noreferrer">${citation(spec)}</a>`)}.</p>
<p class="faint">${plural(examples.length, 'example')} on this page, for ${plural(count, 'finding')}.
${fixable > 0 && markup`<code>iri-lint fix</code> fixes ${formatCount(fixable)} of them.`}</p>
${repeats.map((mistake) => markup`<p class="faint repeat">${formatCount(mistake.count)} × ${visible(mistake.text)}, ${repeatPlaces(mistake)}</p>\n`)}<ol>\n${new Markup(examples.join(''))}</ol>
</details>\n`;
}

function exampleItem(example: Example, { id }: FileCount): Markup {
  const { first, followers } = example;
  const { finding } = first;
  const { related, message } = finding;
  const { iri, fix } = wholeFix(example);
  const columns = followers
    .map((each) => each.finding.column)
    .filter((column) => column !== finding.column)
    .join(', ');
  const marked = (line: MarkedLine): Markup => markup`${line.before}<mark>${line.marked}</mark>${line.after}`;
  return markup`<li data-file="${id}"><p class="faint">${wrapping(placeName(finding))}${columns && `, also at column ${columns}`}</p>
<p>${visible(message)}</p>
<pre>${marked(markedLine(first.excerpt(), EXCERPT_WIDTH))}</pre>
${iri !== null && fix && markup`<pre class="good"><span class="faint">${fixKind(fix)}: </span>${marked(fixedLine(iri, fix, EXCERPT_WIDTH))}</pre>`}
${related && markup`<p class="faint">Compare ${relatedSubject(first.finding)} at ${placeName(related)}</p>`}</li>\n`;
}
