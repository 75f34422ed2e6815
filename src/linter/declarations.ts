import type { Occurrence } from '../formats/reader';
import type { ViolationCode } from '../rules/codes.generated';
import type { Violation } from '../rules/violation';
import { detached } from '../util/strings';
import type { FileRules, LinterViolation } from './file-rules';

/** A prefix such as `urn:isbn:` is incomplete by design. These codes are skipped at its end, and checked on each expanded name. */
const CODES_FOR_WHOLE_IRIS: ReadonlySet<ViolationCode> = new Set([
  'SCHEME_PATTERN_MATCH_FAILED',
  'DISCOURAGED_BY_SCHEME',
  'REQUIRED_COMPONENT_MISSING',
  'EMPTY_PATH_SHOULD_BE_SLASH',
  'PORT_SHOULD_NOT_BE_EMPTY',
  'DNS_LABEL_DASH_START_OR_END',
  'NOT_DNS_NAME',
]);

/** Which of these a name gets depends on its ending, but all say that its namespace begins with no real scheme. */
const CODES_FOR_UNKNOWN_SCHEMES: ReadonlySet<ViolationCode> = new Set([
  'UNEXPANDED_PREFIX',
  'UNREGISTERED_IANA_SCHEME',
  'UNREGISTERED_NONIETF_SCHEME_TREE',
]);

const MAX_REMEMBERED = 10_000;

/** Whether the occurrence declares a namespace or base, and so is only the beginning of other IRIs. */
export function isDeclaration({ role }: Occurrence): boolean {
  return role === 'namespace' || role === 'base';
}

/** Sorts by position, but keeps a declaration before the terms that its reader gave after it, as in `<a:b xmlns:a="…">`. */
export function inTextOrder(occurrences: readonly Occurrence[]): Occurrence[] {
  let earliest = Infinity;
  const placed = occurrences.toReversed().map((occurrence) => {
    earliest = Math.min(earliest, occurrence.start);
    return { occurrence, at: isDeclaration(occurrence) ? earliest : occurrence.start };
  });
  return placed
    .reverse()
    .sort((a, b) => a.at - b.at)
    .map(({ occurrence }) => occurrence);
}

/** Whether the occurrence is a whole IRI, which `list` prints and a summary counts. */
export function isWholeIri(occurrence: Occurrence): boolean {
  return !isDeclaration(occurrence) || occurrence.definesTerm === true;
}

/** Whether a violation says only that a declared namespace or base is not a whole IRI yet. */
export function isDueToIncompleteNamespace({ code, component, end }: Violation, occurrence: Occurrence): boolean {
  return (
    isDeclaration(occurrence) &&
    end === occurrence.iri.length &&
    component !== 'scheme' &&
    CODES_FOR_WHOLE_IRIS.has(code)
  );
}

/** The violations of an occurrence, less those of a declaration that go away when a name is added to it. */
export function violationsOnceExpanded(occurrence: Occurrence, rules: FileRules): readonly LinterViolation[] {
  const violations = rules.violationsOf(occurrence);
  if (!violations.some((violation) => isDueToIncompleteNamespace(violation, occurrence))) return violations;
  const { iri } = occurrence;
  return [
    ...violations.filter(({ code }) => !CODES_FOR_WHOLE_IRIS.has(code)),
    ...rules
      .violationsOf({ ...occurrence, iri: `${iri}a` })
      .filter(({ code, end }) => CODES_FOR_WHOLE_IRIS.has(code) && end < iri.length),
  ];
}

/** The violations in namespaces and bases that a document has had reported, so that their uses do not repeat them. */
export class ReportedViolations {
  /** Each has the message that it was reported with at a use, or `undefined` if it was reported at a declaration. */
  readonly #keys = new Map<string, string | undefined>();

  /** `beginning` is the part of the IRI that comes from a namespace or base. */
  has(violation: Violation, beginning: string): boolean {
    return this.#keys.has(keyOf(violation, beginning));
  }

  messageAtFirstUse(violation: Violation, beginning: string): string | undefined {
    return this.#keys.get(keyOf(violation, beginning));
  }

  add(violation: Violation, beginning: string, isAtUse = false): void {
    if (this.#keys.size >= MAX_REMEMBERED) this.#keys.clear();
    this.#keys.set(detached(keyOf(violation, beginning)), isAtUse ? detached(violation.message) : undefined);
  }
}

function keyOf({ code, end }: Violation, beginning: string): string {
  if (CODES_FOR_UNKNOWN_SCHEMES.has(code)) return `scheme ${beginning.split(':', 1)[0]}`;
  return `${code} ${beginning.slice(0, end)}`;
}
