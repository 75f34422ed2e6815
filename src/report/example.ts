import type { Diagnostic, Finding } from '../linter/diagnostic';
import { applyEdits, compatibleEdits, shifted } from '../util/edits';
import type { Reporter } from './reporter';

/** What a report for people draws as one: the findings of one code in one IRI, or a fault of the file. */
export interface Example {
  readonly first: Diagnostic;
  /** The later findings of the same code, which need no second copy of the line. */
  readonly followers: Diagnostic[];
  /** The IRI's findings of every code. */
  readonly ofSameIri: readonly Diagnostic[];
}

/** Makes a reporter of one that takes examples. It holds back the findings of an IRI until they are all there. */
export function byExample(add: (example: Example) => string, end: Reporter['end']): Reporter {
  let held: Diagnostic[] = [];
  function pause(): string {
    const examples = examplesOf(held);
    held = [];
    return examples.map(add).join('');
  }
  return {
    add(diagnostic) {
      const text = isInSameIri(diagnostic.finding, held) ? '' : pause();
      held.push(diagnostic);
      return text;
    },
    pause,
    end: (summary, failures) => pause() + end(summary, failures),
  };
}

/** A twin of the IRI further along the line shows itself by starting over. */
function isInSameIri({ file, line, iri, code, start }: Finding, held: readonly Diagnostic[]): boolean {
  const last = held.at(-1)?.finding;
  if (line !== last?.line || iri === null || iri !== last.iri || file !== last.file || start < last.start) return false;
  return start > last.start || !held.some(({ finding }) => finding.code === code && finding.start === start);
}

function examplesOf(ofSameIri: readonly Diagnostic[]): Example[] {
  const examples: Example[] = [];
  for (const diagnostic of ofSameIri) {
    const { code, severity } = diagnostic.finding;
    const example = examples.find(({ first: { finding } }) => finding.code === code && finding.severity === severity);
    if (example) example.followers.push(diagnostic);
    else examples.push({ first: diagnostic, followers: [], ofSameIri });
  }
  return examples;
}

/**
 * The IRI as the file has it, so without what the file's own path adds to a relative reference. Half a repair would
 * mislead, so its fix takes in the IRI's safe fixes, and if it is unsafe the others of its code.
 */
export function wholeFix({ first, ofSameIri }: Example): Pick<Finding, 'iri' | 'fix'> {
  const { iri, code, fix: own } = first.finding;
  const from = first.ownPathLength;
  if (iri === null || !own || own.start < from) return { iri };
  const fixes = ofSameIri.flatMap(({ finding: { fix, code: other } }) =>
    fix && fix.start >= from && (fix.safe || (!own.safe && other === code)) ? shifted(fix, -from) : [],
  );
  const edits = compatibleEdits(fixes);
  const written = iri.slice(from);
  const { start } = edits[0]!;
  const { end } = edits.at(-1)!;
  const text = applyEdits(written.slice(0, end), edits).slice(start);
  return { iri: written, fix: { start, end, text, safe: own.safe } };
}
