/* eslint-disable @typescript-eslint/no-require-imports -- a run loads only the reporter that it uses */
import type { Results } from '../commands/results';
import { OUTPUT_FORMATS, type OutputFormat } from '../config/config-file';
import type { Diagnostic, Finding } from '../linter/diagnostic';
import { LintError } from '../linter/errors';
import { aBoolean, aCount, oneOf, shape } from '../util/option-checks';
import type { CreateReporter, Reporter } from './reporter';

export const REPORTERS: Record<OutputFormat, () => CreateReporter> = {
  text: () => (require('./text') as typeof import('./text')).createText,
  concise: () => (require('./concise') as typeof import('./concise')).createConcise,
  jsonl: () => (require('./jsonl') as typeof import('./jsonl')).createJsonLines,
  sarif: () => (require('./sarif') as typeof import('./sarif')).createSarif,
  github: () => (require('./github') as typeof import('./github')).createGitHub,
  html: () => (require('./html') as typeof import('./html')).createHtml,
};

/** The options of `report`. */
export interface ReportSettings {
  /** Default: `'text'`. */
  readonly outputFormat?: OutputFormat;
  /** Counts the findings of each code instead of listing them, as text or as JSON Lines. */
  readonly statistics?: boolean;
  /** Uses a terminal's colours. Default: false. */
  readonly colour?: boolean;
  /** The columns that a line of source may take. Default: 120. */
  readonly width?: number;
  /** Shows the matters of style that `text` and `html` otherwise only count. Default: false. */
  readonly verbose?: boolean;
}

export const DEFAULT_WIDTH = 120;

/** Enough text for a write to be worth its cost. */
const PIECE_LENGTH = 64 * 1024;

const checkSettings = shape({
  outputFormat: oneOf('format', OUTPUT_FORMATS),
  statistics: aBoolean,
  colour: aBoolean,
  width: aCount(1),
  verbose: aBoolean,
});

/** The report that the command prints for the results of `lint`, `fix` or `filter`, in pieces as the work is done. */
export function report(results: Results<Finding>, settings: ReportSettings = {}): AsyncIterable<string> {
  checkSettings(settings, '');
  return render(results, reporterFor(settings));
}

function reporterFor({
  outputFormat = 'text',
  statistics,
  colour = false,
  width = DEFAULT_WIDTH,
  verbose,
}: ReportSettings): Reporter {
  if (!statistics) return REPORTERS[outputFormat]()({ colour, width, verbose });
  if (!['text', 'concise', 'jsonl'].includes(outputFormat))
    throw new TypeError(`--statistics comes as text or jsonl, not as ${outputFormat}`);
  const { createStatistics } = require('./statistics') as typeof import('./statistics');
  return createStatistics({ colour, width }, outputFormat === 'jsonl');
}

async function* render({ batches, summary, runner }: Results<Finding>, reporter: Reporter): AsyncGenerator<string> {
  try {
    yield* renderFindings(batches, reporter);
  } catch (error) {
    // Without `onFailure`, a run throws its failures after the last file. The report can still be finished.
    if (error instanceof LintError && error.failures === runner.failures) yield reporter.end(summary, runner.failures);
    throw error;
  }
  yield reporter.end(summary, runner.failures);
}

async function* renderFindings(
  batches: AsyncIterable<readonly Diagnostic[]>,
  reporter: Reporter,
): AsyncGenerator<string> {
  for await (const batch of batches) {
    let text = '';
    for (const diagnostic of batch) {
      text += reporter.add(diagnostic);
      if (text.length < PIECE_LENGTH) continue;
      yield text;
      text = '';
    }
    text += reporter.pause?.() ?? '';
    if (text !== '') yield text;
  }
}
