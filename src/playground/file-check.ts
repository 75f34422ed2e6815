import { identify } from '../formats/detect';
import { LintError, lintText, type InputFormat, type TextFinding, type TextOptions } from '../text';

/** This much of the text tells its format. */
const HEAD_LENGTH = 64 * 1024;

/** What the linter makes of a text. */
export interface FileCheck {
  readonly findings: readonly TextFinding[];
  readonly notes: readonly string[];
  readonly format?: InputFormat;
  /** Why the text could not be checked, if it could not. */
  readonly problem?: string;
}

export function checkFile(text: string, options: TextOptions & { readonly name: string }): FileCheck {
  const notes: string[] = [];
  try {
    const findings = lintText(text, { ...options, onNote: ({ message }) => notes.push(message) });
    const { format, evidence } = identify(options.name, text.slice(0, HEAD_LENGTH).replace(/^\uFEFF/, ''), options);
    if (evidence === 'guessed') notes.push('the format is only a guess, so nothing is fixed until you choose it');
    return { findings, notes, format };
  } catch (error) {
    const failure = error instanceof LintError ? error.failures[0] : undefined;
    if (!failure) throw error;
    const place = failure.line === undefined ? '' : ` from line ${failure.line} on`;
    const problem = `This text cannot be read${place}: ${failure.message}. On this page, the Format menu sets the format.`;
    return { findings: [], notes, problem };
  }
}
