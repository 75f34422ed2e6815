import type { Finding } from '../linter/diagnostic';
import { visible } from '../util/describe';
import { paletteOf, type Palette } from './palette';
import type { Reporter, ReportOptions } from './reporter';
import { placeName } from './wording';

function conciseLine(finding: Finding, paint: Palette): string {
  const { severity, code, message } = finding;
  return `${placeName(finding)}: ${paint[severity](severity)} ${paint.strong(code)} ${visible(message)}`;
}

/** For editors and grep: one finding a line, and nothing else. */
export function createConcise({ colour }: ReportOptions): Reporter {
  const paint = paletteOf(colour);
  return { add: ({ finding }) => `${conciseLine(finding, paint)}\n`, end: () => '' };
}
