import type { NoteTopic } from '../formats/reader';
import { maskEmbeddedPasswords } from '../syntax/password';
import { visible } from '../util/describe';

/** Something said about a file that is no finding. */
export interface Message {
  readonly file: string;
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
  /** Set on the common kinds of note, so that they can be counted instead of printed. */
  readonly topic?: NoteTopic;
}

/** A job could not be done: some files could not be read or written, or a configuration or baseline is wrong. */
export class LintError extends Error {
  override readonly name = 'LintError';

  constructor(
    /** One for each file at fault. */
    readonly failures: readonly Message[],
  ) {
    super(failures.map(asLine).join('\n'));
  }
}

/** A message as one line that is safe to print, such as `a.ttl:3:1: the nesting is too deep`. */
export function asLine({ file, line, column, message }: Message): string {
  return visible(maskEmbeddedPasswords(`${file}${line === undefined ? '' : `:${line}:${column}`}: ${message}`));
}
