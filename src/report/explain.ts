import { factoryOptionsOf } from '../linter/settings';
import type { ViolationCode } from '../rules/codes.generated';
import { codePointOf, visible } from '../util/describe';
import { catalogue, citation, entryOf, type CatalogueEntry } from './catalogue';
import { joinLines, longest } from './layout';
import type { Paint } from './palette';
import { Renderer } from './renderer';
import type { ReportOptions } from './reporter';

const MIN_SUMMARY_WIDTH = 40;

/** The catalogue has a plain factory's severities, and the linter changes some of them. */
function withLinterSeverity(entry: CatalogueEntry): CatalogueEntry {
  const { rules, categories } = factoryOptionsOf({});
  return { ...entry, severity: rules?.[entry.code] ?? categories?.[entry.category] ?? entry.severity };
}

/** A code's page. */
export function explainCode(code: ViolationCode, options: ReportOptions): string {
  const renderer = new Renderer(options);
  const { paint } = renderer;
  const entry = withLinterSeverity(entryOf(code));
  const paragraph = (prose: string): string[] => [...renderer.hanging('', 0, prose), ''];
  // The linter's examples are files; in the others a line break is the fault.
  const linesOf = (example: string): string[] => (entry.format ? example.split('\n') : [example]);
  return joinLines([
    `${paint.strong(code)} (number ${entry.number}, category ${entry.category}, ${paint[entry.severity](entry.severity)} by default)`,
    '',
    ...paragraph(`${entry.summary} ${entry.advice}`),
    ...drawExamples(`Bad${settingOf(entry)}:`, entry.bad.flatMap(linesOf), paint.error),
    ...drawExamples('Good:', entry.good.flatMap(linesOf), paint.good),
    ...paragraph(scopeOf(entry)),
    ...entry.specs.map((spec) => `${citation(spec)}  ${paint.faint(spec.url)}`),
  ]);
}

function drawExamples(heading: string, examples: readonly string[], paint: Paint): string[] {
  return examples.length === 0 ? [] : [paint(heading), ...examples.map((example) => `  ${spell(example)}`), ''];
}

/** Quotes show spaces at the edges, and code points show what would look like the good example. */
function spell(example: string): string {
  const spelt = visible(example).replace(/\p{M}/gu, (mark) => `<${codePointOf(mark)}>`);
  return /^$|^ | $/.test(spelt) ? `"${spelt}"` : spelt;
}

function settingOf({ format, savedAs, options }: CatalogueEntry): string {
  const setting = [format, savedAs && `saved as ${savedAs}`, options && `with ${JSON.stringify(options)}`];
  return format ? ` (${setting.filter(Boolean).join(', ')})` : '';
}

function scopeOf({ code, severity, style, levels, format, fix }: CatalogueEntry): string {
  return [
    levels && `Applies at --conformance ${levels.join(', ')}.`,
    format && 'Raised by the linter only.',
    style && 'A matter of style: the text and HTML reports only count it, unless you name it or give --verbose.',
    fix && `Fixed by \`iri-lint fix${fix === 'safe' ? '' : ' --unsafe'}\` where the intent is clear.`,
    !code.startsWith('FILE_') &&
      (severity === 'off'
        ? `Turn it on with --rule ${code}=warning.`
        : `Regrade it with --rule ${code}=error, warning or off.`),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The table of codes. Where the terminal is too narrow for a third column, the summary goes below its code. */
export function explainAll(options: ReportOptions): string {
  const renderer = new Renderer(options);
  const codeWidth = longest(catalogue().map(({ code }) => code));
  const indent = 'warning  '.length + codeWidth + 2;
  const drawRow = ({ code, severity, summary }: CatalogueEntry): string[] => {
    const lead = `${renderer.severity(severity)}  ${renderer.paint.strong(code)}`;
    if (options.width - indent >= MIN_SUMMARY_WIDTH)
      return renderer.hanging(`${lead}${' '.repeat(codeWidth - code.length)}  `, indent, summary);
    const below = ' '.repeat('warning  '.length);
    return [lead, ...renderer.hanging(below, below.length, summary)];
  };
  return joinLines([
    ...catalogue().map(withLinterSeverity).flatMap(drawRow),
    '',
    'Severities are the defaults. For advice and examples, run `iri-lint explain CODE`.',
  ]);
}
