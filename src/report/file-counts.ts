import type { Example } from './example';
import type { Group } from './tally';

/** The findings of one file. */
export interface FileCount {
  readonly file: string;
  /** This tells the file from the others in a page. */
  readonly id: number;
  errors: number;
  warnings: number;
  /** The warnings that the report only counts. */
  style: number;
  /** The groups in which it has an example, each with the drawing if the group's quota had no room for that. */
  readonly examples: Map<Group, string | undefined>;
}

type Order = (a: FileCount, b: FileCount) => number;

const MAX_FILES_COUNTED = 2000;

export const totalIn = ({ errors, warnings }: FileCount): number => errors + warnings;
const MOST_FIRST: Order = (a, b) => totalIn(b) - totalIn(a);
const GRAVEST_FIRST: Order = (a, b) =>
  b.errors - a.errors || b.warnings - b.style - (a.warnings - a.style) || b.style - a.style;

/** Counts the findings of each file. To bound its memory, it forgets the files that are far from the worst. */
export class FileCounts {
  #counts = new Map<string, FileCount>();
  #nextId = 0;

  of(file: string): FileCount {
    let count = this.#counts.get(file);
    if (count) return count;
    if (this.#counts.size === MAX_FILES_COUNTED)
      this.#counts = new Map(this.worst(MAX_FILES_COUNTED / 2).map((each) => [each.file, each]));
    count = { file, id: this.#nextId++, errors: 0, warnings: 0, style: 0, examples: new Map() };
    this.#counts.set(file, count);
    return count;
  }

  add({ first: { finding }, followers }: Example, isOnlyCounted: boolean): FileCount {
    const count = this.of(finding.file);
    count[finding.severity === 'error' ? 'errors' : 'warnings'] += 1 + followers.length;
    if (isOnlyCounted) count.style += 1 + followers.length;
    return count;
  }

  /** Files are picked in turn for their errors and for their total, so that neither kind crowds out the other. */
  worst(limit: number): FileCount[] {
    const all = [...this.#counts.values()];
    const byTotal = all.toSorted(MOST_FIRST);
    const inTurn = all.sort(GRAVEST_FIRST).flatMap((each, index) => [each, byTotal[index]!]);
    return [...new Set(inTurn)].slice(0, limit).sort(GRAVEST_FIRST);
  }
}
