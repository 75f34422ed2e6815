import type { Occurrence } from '../formats/reader';
import { normalize } from '../iri/normalize';
import { safeEdits, settle } from '../iri/repair';
import { addsError, fixesOf } from '../rules/inspect';
import { mayBePrefixedName } from '../rules/scheme-name';
import { split } from '../syntax/split';
import { applyEdits, compatibleEdits, difference, shifted, type Edit } from '../util/edits';
import { isTextWithoutScheme } from './certainty';
import { isDueToIncompleteNamespace } from './declarations';
import type { DeclaredPrefixes } from './declared-prefixes';
import type { FileRules, LinterViolation } from './file-rules';
import type { SourceChunk } from './source-chunk';
import { SourceMap } from './source-map';

/**
 * The edits of the source that fix what is written at one occurrence. What it inherits from a namespace or base is
 * fixed where that is declared.
 */
export function editsFor(occurrence: Occurrence, rules: FileRules, source: string, allowsUnsafe: boolean): Edit[] {
  const { iri, text, role, encode } = occurrence;
  const violationsOf = (candidate: string): LinterViolation[] => {
    const changed = candidate === iri ? occurrence : rewritten(occurrence, candidate);
    return rules.violationsOf(changed).filter((violation) => !isDueToIncompleteNamespace(violation, changed));
  };
  const found = violationsOf(iri);
  if (found.length === 0 && iri.endsWith(text)) return [];
  if (!encode || rules.settings.isIgnored(iri) || isTextWithoutScheme(occurrence, rules.settings)) return [];

  const map = new SourceMap(occurrence);
  // These fixes change what the text is resolved or expanded against, so no other can be combined with them.
  for (const violation of allowsUnsafe ? found : []) {
    const { fix, isAboutText } = violation;
    const edit = isAboutText ? fix && map.sourceEdit(fix) : prefixChange(violation, occurrence, rules.prefixes, source);
    if (edit) return [edit];
  }
  const { settings } = rules.settings.validatorFor(role);
  const head = iri.slice(0, map.inherited);
  // Only an IRI that is written in full can be respelt here. A prefixed name has its beginning elsewhere,
  // and one that was not expanded, such as `PMID:123`, would become another name in lower case.
  const mayNormalize = allowsUnsafe && role === 'term' && iri === text && !mayBePrefixedName(split(iri));

  function unsafeEdits(whole: string): Edit[] {
    const violations = violationsOf(whole);
    if (violations.length === 0) return [];
    // A missing "#" at the end of a namespace is added there, and not to each name as well.
    const isInherited = ({ start, end }: LinterViolation): boolean => start < head.length && end <= head.length;
    const reported = violations.flatMap((each) =>
      each.fix && !each.isAboutText && !isInherited(each) ? each.fix : [],
    );
    const all = [...(role === 'term' ? fixesOf(whole, settings) : []), ...reported];
    // Together the fixes may add an error. Then fewer are tried, and later rounds see to the rest.
    const edits = [all, reported, reported.slice(0, 1)]
      .map((fixes) => fixes.filter(({ start }) => start >= head.length))
      .find((fixes) => fixes.length > 0 && !addsError(whole, applyEdits(whole, fixes), settings));
    if (edits || !mayNormalize) return edits ?? [];
    const normal = normalize(split(whole), settings);
    return violationsOf(normal).length < violations.length ? [difference(whole, normal)] : [];
  }

  /** One round of edits for the part of the IRI that is written here. */
  function editsOf(tail: string): Edit[] {
    const whole = head + tail;
    const safe = safeEdits(whole, settings).filter(({ start }) => start >= head.length);
    const edits = safe.length === 0 && allowsUnsafe ? unsafeEdits(whole) : safe;
    return compatibleEdits(edits.map((edit) => shifted(edit, -head.length)));
  }

  const tail = text.slice(map.dropped);
  const fixed = settle(tail, (current) => applyEdits(current, editsOf(current)));
  // Small edits leave the source's own escapes alone, so they are used whenever one round is enough.
  const firstRound = fixed === tail ? [] : editsOf(tail);
  const ofTail = applyEdits(tail, firstRound) === fixed ? firstRound : [difference(tail, fixed)];
  const ofDropped = map.dropped > 0 ? safeEdits(text, settings).filter(({ end }) => end <= map.dropped) : [];
  return [...ofDropped, ...ofTail.map((edit) => shifted(edit, map.dropped))].flatMap(
    (edit) => map.sourceEdit(edit) ?? [],
  );
}

/** The edit that moves a prefixed name to another declared namespace, as from `rdf:Class` to `rdfs:Class`. */
export function prefixChange(
  { code, fix }: LinterViolation,
  { iri, text, start, end, termStart = start, encode }: Occurrence,
  prefixes: DeclaredPrefixes,
  source: string,
): Edit | undefined {
  const isPrefixed = termStart < start && source[start - 1] === ':';
  if (code !== 'UNKNOWN_TERM' || !fix || !encode || !isPrefixed || fix.start >= iri.length - text.length)
    return undefined;
  const name = prefixes.abbreviate(applyEdits(iri, [fix]));
  return name === undefined ? undefined : { start: termStart, end, text: name };
}

/** The occurrence as it would be if its own text were changed so that it stood for another IRI. */
function rewritten(occurrence: Occurrence, iri: string): Occurrence {
  const { inherited, dropped } = new SourceMap(occurrence);
  const text = occurrence.text.slice(0, dropped) + iri.slice(inherited);
  return { ...occurrence, iri, text };
}

/** A stretch of a document, and the edits for it, which are in order and do not overlap. */
export interface Revision {
  readonly text: string;
  readonly edits: readonly Edit[];
  /** How many IRIs the edits change. */
  readonly fixedCount: number;
}

/** `groups` holds the edits of each IRI, as `FileLinter.fix` gives them. */
export function revisionOf(chunk: SourceChunk, groups: readonly Edit[][]): Revision {
  const edits = compatibleEdits(groups.flat()).map((edit) => shifted(edit, -chunk.start));
  return { text: chunk.ownText, edits, fixedCount: groups.length };
}
