import type { Document } from '../linter/document';
import type { ParsedChunk } from '../linter/stream-parser';

/**
 * For a command that reports no findings. A parse error may have hidden some IRIs from it, so the function that this
 * gives notes a file's first error, and returns how many errors each chunk has.
 */
export function parseErrorNotesFor(document: Document): (parsed: ParsedChunk) => number {
  let hasNotedError = false;
  return ({ chunk, parseErrors }) => {
    let count = 0;
    for (const { code, message, start } of parseErrors.toSorted((a, b) => a.start - b.start)) {
      const severity = document.settings.severityOf(code);
      const isError = severity === 'error' && !document.trust.hasOnlyWarnings;
      if (isError) count++;
      if (severity === 'off' || (severity === 'error' && hasNotedError)) continue;
      hasNotedError ||= severity === 'error';
      const { line, column } = chunk.placeOf(start);
      document.note(`${code} at line ${line}, column ${column}: ${message}`, isError ? 'syntax' : undefined);
    }
    return count;
  };
}
