import type { Occurrence } from '../formats/reader';
import { normalize } from '../iri/normalize';
import { forcedEdits, safeEdits, settle } from '../iri/repair';
import type { ViolationCode } from '../rules/codes.generated';
import { addsError, fixesOf } from '../rules/inspect';
import { aCode } from '../rules/options';
import { mayBePrefixedName } from '../rules/scheme-name';
import { split } from '../syntax/split';
import { applyEdits, compatibleEdits, difference, shifted, type Edit } from '../util/edits';
import { aBoolean, listOf, type Check } from '../util/option-checks';
import { isTextWithoutScheme } from './certainty';
import { isDueToIncompleteNamespace } from './declarations';
import type { FileRules, LinterViolation } from './file-rules';
import type { SourceChunk } from './source-chunk';
import { SourceMap } from './source-map';
import { editsTo, sourceEdits, type Surroundings } from './term-edits';

/** Which fixes are made. Without any of these, all the safe ones are. */
export interface FixSettings {
  /** Also applies the fixes that respell valid IRIs, and normalises those that have a finding. */
  readonly unsafe?: boolean;
  /** Applies only the fixes of these codes, and normalises nothing. */
  readonly only?: readonly string[];
  /** Also escapes whatever the grammar still refuses, where the text is certainly an IRI. */
  readonly force?: boolean;
}

export const FIX_SETTINGS: Readonly<Record<keyof FixSettings, Check>> = {
  unsafe: aBoolean,
  only: listOf(aCode),
  force: aBoolean,
};

/** What is done at one occurrence, or about one fault of the file. */
export interface Change {
  readonly occurrence?: Occurrence;
  /** Edits of the chunk's text. */
  readonly edits: readonly Edit[];
  /** The IRI that the occurrence must stand for afterwards, where that is planned. */
  readonly target?: string | undefined;
  /** Why it cannot be made to. */
  readonly obstacle?: string | undefined;
  /** Whether a comment or the setting `ignore` holds back a fix here. */
  readonly isSilenced?: boolean;
}

/**
 * The edits of the source that fix what is written at one occurrence. What it inherits from a namespace or base is
 * fixed where that is declared.
 */
export function editsFor(occurrence: Occurrence, rules: FileRules, source: string, fixes: FixSettings): Edit[] {
  const { iri, text, role, encode, certainty = 'certain' } = occurrence;
  const { unsafe: allowsUnsafe = false, only } = fixes;
  const isWanted = (code: ViolationCode): boolean => only?.includes(code) ?? true;
  const violationsOf = (candidate: string): LinterViolation[] => {
    const changed = candidate === iri ? occurrence : rewritten(occurrence, candidate);
    return rules.violationsOf(changed).filter((violation) => !isDueToIncompleteNamespace(violation, changed));
  };
  const found = violationsOf(iri);
  if (found.length === 0 && iri.endsWith(text)) return [];
  if (!encode || rules.settings.isIgnored(iri) || isTextWithoutScheme(occurrence, rules.settings)) return [];

  const map = new SourceMap(occurrence);
  // These fixes change what the text is resolved or expanded against, so no other can be combined with them.
  for (const violation of allowsUnsafe ? found.filter(({ code }) => isWanted(code)) : []) {
    const { fix, isAboutText } = violation;
    const edit = isAboutText
      ? fix && sourceEdits(occurrence, [fix])[0]
      : prefixChange(violation, occurrence, { source, prefixes: rules.prefixes });
    if (edit) return [edit];
  }
  const { settings } = rules.settings.validatorFor(role);
  const head = iri.slice(0, map.inherited);
  // Only an IRI that is written in full can be respelt here. A prefixed name has its beginning elsewhere,
  // and one that was not expanded, such as `PMID:123`, would become another name in lower case.
  const mayNormalize = allowsUnsafe && !only && role === 'term' && iri === text && !mayBePrefixedName(split(iri));

  // An `xsd:anyURI` literal is held to no grammar that a loader would refuse it by.
  const isForced = fixes.force === true && certainty === 'certain' && role !== 'literal';

  function unsafeEdits(whole: string): Edit[] {
    const violations = violationsOf(whole);
    if (violations.length === 0) return [];
    // A missing "#" at the end of a namespace is added there, and not to each name as well.
    const isInherited = ({ start, end }: LinterViolation): boolean => start < head.length && end <= head.length;
    const reported = violations.flatMap((each) =>
      each.fix && isWanted(each.code) && !each.isAboutText && !isInherited(each) ? each.fix : [],
    );
    const all = [...(role === 'term' ? fixesOf(whole, settings, isWanted) : []), ...reported];
    // Together the fixes may add an error. Then fewer are tried, and later rounds see to the rest.
    const edits = [all, reported, reported.slice(0, 1)]
      .map((some) => some.filter(({ start }) => start >= head.length))
      .find((some) => some.length > 0 && !addsError(whole, applyEdits(whole, some), settings));
    if (edits || !mayNormalize) return edits ?? [];
    const normal = normalize(split(whole), settings);
    return violationsOf(normal).length < violations.length ? [difference(whole, normal)] : [];
  }

  /** One round of edits for the part of the IRI that is written here. */
  function editsOf(tail: string): Edit[] {
    const whole = head + tail;
    const isHere = ({ start }: Edit): boolean => start >= head.length;
    let edits = safeEdits(whole, settings, isWanted).filter(isHere);
    if (edits.length === 0 && allowsUnsafe) edits = unsafeEdits(whole);
    if (edits.length === 0 && isForced) edits = forcedEdits(whole).filter(isHere);
    return compatibleEdits(edits.map((edit) => shifted(edit, -head.length)));
  }

  const tail = text.slice(map.dropped);
  const fixed = settle(tail, (current) => applyEdits(current, editsOf(current)));
  // Small edits leave the source's own escapes alone, so they are used whenever one round is enough.
  const firstRound = fixed === tail ? [] : editsOf(tail);
  const ofTail = applyEdits(tail, firstRound) === fixed ? firstRound : [difference(tail, fixed)];
  const ofText =
    map.dropped > 0 ? [...safeEdits(text, settings, isWanted), ...(isForced ? forcedEdits(text) : [])] : [];
  const ofDropped = compatibleEdits(ofText.filter(({ end }) => end <= map.dropped));
  return sourceEdits(occurrence, [...ofDropped, ...ofTail.map((edit) => shifted(edit, map.dropped))]);
}

/** The edit for a fix that reaches into a name's namespace, as that of `rdf:Class` does. Without a prefix for it, the IRI is written in full. */
export function prefixChange(
  { code, fix }: LinterViolation,
  occurrence: Occurrence,
  surroundings: Surroundings,
): Edit | undefined {
  const { iri, text, encode } = occurrence;
  if (code !== 'UNKNOWN_TERM' || !fix || !encode || fix.start >= iri.length - text.length) return undefined;
  const edits = editsTo(occurrence, applyEdits(iri, [fix]), surroundings);
  return edits?.length === 1 ? edits[0] : undefined;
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

export function revisionOf(chunk: SourceChunk, changes: readonly Change[]): Revision {
  const made = changes.filter(({ edits }) => edits.length > 0);
  const edits = compatibleEdits(made.flatMap((change) => change.edits)).map((edit) => shifted(edit, -chunk.start));
  const fixedCount = made.filter(({ occurrence }) => !occurrence?.isEndTag).length;
  return { text: chunk.ownText, edits, fixedCount };
}
