import type { Violation } from '../rules/violation';
import { shown } from '../syntax/password';

/** Thrown by `IRIFactory.construct` for an IRI that has an error. Its message shows no password. */
export class IRIError extends Error {
  /** The name of the class. */
  override readonly name: string = 'IRIError';
  /** All that is wrong with the IRI, warnings included. */
  readonly violations: readonly Violation[];

  /** The message names the IRI and the first error among the violations. */
  constructor(iri: string, violations: readonly Violation[]) {
    const errors = violations.filter(({ severity }) => severity === 'error');
    const [first] = errors.length > 0 ? errors : violations;
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
    super(`<${shown(iri)}>: ${first ? `${first.code} ${first.message}` : 'refused'}${more}`);
    this.violations = violations;
  }
}

/** Thrown by `toASCIIString({ strict: true })` for a host that IDNA refuses. */
export class MalformedIDNError extends IRIError {
  /** The name of the class. */
  override readonly name: string = 'MalformedIDNError';
}
