import { detached } from '../util/strings';
import type { Diagnostic } from './diagnostic';

/** What the documents of one run share. A rule that compares IRIs across documents keys its memory by this object. */
export class SharedState {
  readonly #reportedOnce = new Set<string>();

  /** Whether the run has already reported this, where it reports a thing only once, such as a context that is not loaded. */
  isRepeat({ finding, onceKey }: Diagnostic): boolean {
    if (onceKey === undefined) return false;
    const key = `${finding.code} ${onceKey}`;
    if (this.#reportedOnce.has(key)) return true;
    this.#reportedOnce.add(detached(key));
    return false;
  }
}
