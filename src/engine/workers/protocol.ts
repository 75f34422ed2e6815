import type { OnNote } from '../../formats/reader';
import type { Diagnostic, Excerpt } from '../../linter/diagnostic';

/** Asks for a whole file to be checked. The two fields are the arguments of `inputFileAt`. */
export interface FileJob {
  readonly path: string;
  readonly folder: string | undefined;
}

/** A function cannot pass between threads, so the excerpt is worked out before. */
export type PlainDiagnostic = Omit<Diagnostic, 'excerpt'> & { readonly excerpt: Excerpt };

/** What checking a file came to. `events` has the notes and the batches of diagnostics in the order of their making. */
export interface FileOutcome {
  readonly events: ({ readonly note: Parameters<OnNote> } | PlainDiagnostic[])[];
  isRead: boolean;
  iris: number;
  diagnosticCount: number;
}

/** A worker answers each job in turn. With `undefined` it leaves the job to the main thread. */
export type Answer = FileOutcome | undefined;

/** A worker's first message. */
export const READY = 'ready';
