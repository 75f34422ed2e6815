import { createHash } from 'node:crypto';
import type { Diagnostic, Summary } from '../linter/diagnostic';
import { formatCount, plural, visible } from '../util/describe';
import { citation, entryOf } from './catalogue';
import { FileCounts } from './file-counts';
import { SCRIPT, STYLE } from './html-assets';
import { markedLine, fixedLine, type MarkedLine } from './marked-line';
import { markup, Markup } from './markup';
import type { Reporter } from './reporter';
import { Tally, type Group, type Quota } from './tally';
import { asWritten, fileName, fixKind, placeName, remarksOf, SEE_ALL } from './wording';

const QUOTA: Quota = { first: 40, newTexts: 20, newFiles: 10, misspellings: 200 };
const MAX_FILES_COUNTED = 10_000;
const MAX_FILES_LISTED = 50;
const EXCERPT_WIDTH = 160;
const MIN_BAR_PERCENT = 0.5;

/** For the owner of a large data set: one page that needs nothing else, and whose size the quota bounds. */
export function createHtml(): Reporter {
  const tally = new Tally(QUOTA, (diagnostic) => exampleItem(diagnostic).text);
  const files = new FileCounts(MAX_FILES_COUNTED);
  return {
    add(diagnostic) {
      tally.add(diagnostic);
      files.add(diagnostic.finding);
      return '';
    },
    end: (summary) => page(summary, tally.groups(), files).text,
  };
}

function page(summary: Summary, groups: readonly Group[], files: FileCounts): Markup {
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
${groups.length > 0 && [chart(groups), exampleSection(groups), fileSection(files), markup`<script>${new Markup(SCRIPT)}</script>`]}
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

function exampleSection(groups: readonly Group[]): Markup {
  const leftOut = groups.reduce((sum, group) => sum + group.leftOut, 0);
  const extent =
    leftOut === 0
      ? 'Every finding is on this page.'
      : `This page holds the first ${QUOTA.first} findings of each code, and some later ones that differ. A misspelt term is shown once. The counts include the ${formatCount(leftOut)} left out; the search does not. ${SEE_ALL}`;
  return markup`<h2>Examples</h2>
<p class="faint">${extent}</p>
<input class="card" type="search" aria-label="Search the examples" placeholder="Search by IRI, file, code or message" hidden>
<output class="faint"></output>
${groups.map(groupDetails)}`;
}

function groupDetails(group: Group): Markup {
  const { code, severity, fixable, examples, leftOut } = group;
  const { summary, advice, specs } = entryOf(code);
  return markup`<details class="card ${severity}" id="${idOf(group)}">
<summary><code>${code}</code> ${countOf(group)}<span class="faint">${summary}</span></summary>
<p>${advice} See ${specs.map((spec, index) => markup`${index > 0 && ' and '}<a href="${spec.url}" rel="noreferrer">${citation(spec)}</a>`)}.</p>
<p class="faint">${plural(examples.length, 'example')} on this page${leftOut > 0 && `; ${formatCount(leftOut)} left out`}.
${fixable > 0 && markup`<code>iri-lint fix</code> fixes ${formatCount(fixable)} of ${formatCount(group.count)}.`}</p>
${group.repeats.map(([text, count]) => markup`<p class="faint">${formatCount(count)} × ${visible(text)}</p>\n`)}<ol>\n${new Markup(examples.join(''))}</ol>
</details>\n`;
}

function exampleItem(diagnostic: Diagnostic): Markup {
  const { finding } = diagnostic;
  const { related, message } = finding;
  const { iri, fix } = asWritten(diagnostic);
  const marked = (line: MarkedLine): Markup => markup`${line.before}<mark>${line.marked}</mark>${line.after}`;
  return markup`<li><p class="faint">${placeName(finding)}</p>
<p>${visible(message)}</p>
<pre>${marked(markedLine(diagnostic.excerpt(), EXCERPT_WIDTH))}</pre>
${iri !== null && fix && markup`<pre class="good"><span class="faint">${fixKind(fix)}: </span>${marked(fixedLine(iri, fix, EXCERPT_WIDTH))}</pre>`}
${related && markup`<p class="faint">The other spelling is at ${placeName(related)}</p>`}</li>\n`;
}

function fileSection(files: FileCounts): Markup {
  const ranked = files.ranked();
  const unlisted = ranked
    .slice(MAX_FILES_LISTED)
    .reduce((sum, each) => sum + each.errors + each.warnings, files.elsewhere);
  const rows = ranked
    .slice(0, MAX_FILES_LISTED)
    .map(
      ({ file, errors, warnings }) =>
        markup`<tr><td>${fileName(file)}</td>${[errors, warnings].map((count) => markup`<td class="number">${formatCount(count)}</td>`)}</tr>\n`,
    );
  return markup`<h2>Findings by file</h2>
<table class="card">
<tr><th>File</th><th class="number">Errors</th><th class="number">Warnings</th></tr>
${rows}</table>
${unlisted > 0 && markup`<p class="faint">Left out: further files, with ${plural(unlisted, 'finding')}.</p>`}`;
}
