// The one way from "this occurrence becomes that IRI" to edits of the source, for fix, convert and rename.
import { resolved, type Occurrence, type TermWriter } from '../formats/reader';
import { DEFAULT_FORMS, relativize, Relativize } from '../iri/relativize';
import { split } from '../syntax/split';
import { difference, shifted, type Edit } from '../util/edits';
import type { DeclaredPrefixes } from './declared-prefixes';
import { SourceMap } from './source-map';

/** What surrounds an occurrence once the document's declarations have been changed. */
export interface Surroundings {
  /** The text of the occurrence's chunk. */
  readonly source: string;
  readonly prefixes: DeclaredPrefixes;
  /** The base of a format that cannot declare one. */
  readonly base?: string | undefined;
  /** The namespaces and bases that change, each with its new value. */
  readonly moved?: ReadonlyMap<string, string>;
  /** Whether to write a changed IRI in full where it could also be abbreviated. */
  readonly prefersFull?: boolean;
}

/** N3.js takes a colon before the first "/" for the end of a scheme, even in a query or a fragment. */
const EARLY_COLON = /^[^/]*:/;
const DELIMITER = /([/?#&=])/;

/** The namespace or base that an occurrence takes its beginning from. It is empty for an IRI that is written in full. */
export function declarationUsedBy(
  { iri, text, base, start, termStart = start }: Occurrence,
  outerBase?: string,
): string {
  if (iri === text) return '';
  const isName = termStart < start;
  return (isName ? undefined : (base ?? outerBase)) ?? iri.slice(0, iri.length - text.length);
}

/**
 * The edits that make an occurrence stand for `target`, or `undefined` if its place cannot hold that IRI.
 * A prefixed name or a relative reference stays one where it can, and needs no edit if its declaration does the work.
 */
export function editsTo(occurrence: Occurrence, target: string, surroundings: Surroundings): Edit[] | undefined {
  const { text, start, end, termStart = start } = occurrence;
  const ownText = ownTextFor(occurrence, target, surroundings);
  if (ownText === text) return [];
  const writer = writerOf(occurrence);
  const inPlace = (): Edit[] | undefined => (ownText === undefined ? undefined : editsOfText(occurrence, ownText));
  const withOtherPrefix = (): Edit[] | undefined => asPrefixedName(occurrence, target, surroundings);
  const inFull = (): Edit[] | undefined => {
    const source = ownText === target ? undefined : writer?.full?.(target);
    return source === undefined ? undefined : [{ start: termStart, end, text: source }];
  };
  if (!text.isWellFormed()) return undefined;
  if (surroundings.prefersFull) return inFull() ?? inPlace() ?? withOtherPrefix();
  // With a prefix for "http://e.org/a/", the name `a:b` reads better than `e:a\/b`.
  const gainsSegment = /[/#]/.test(ownText ?? '') && !/[/#]/.test(text);
  return (gainsSegment ? withOtherPrefix() : undefined) ?? inPlace() ?? withOtherPrefix() ?? inFull();
}

/** The edit that moves a name to another declared namespace, as from `rdf:Class` to `rdfs:Class`. */
function asPrefixedName(
  occurrence: Occurrence,
  target: string,
  { source, prefixes }: Surroundings,
): Edit[] | undefined {
  const { iri, text, start, end, termStart = start, writer, base } = occurrence;
  const isName = termStart < start ? source[start - 1] === ':' : writer !== undefined && iri !== text && !base;
  if (!isName) return undefined;
  for (const [prefix, local] of prefixes.namesOf(target)) {
    const name = writerOf(occurrence)?.prefixed?.(prefix, local);
    if (name !== undefined) return [{ start: termStart, end, text: name }];
  }
  return undefined;
}

/** What must stand after the occurrence's own namespace, or be resolved against its base, to give `target`. */
function ownTextFor(occurrence: Occurrence, target: string, { base, moved }: Surroundings): string | undefined {
  const { iri, text, start, termStart = start } = occurrence;
  const old = declarationUsedBy(occurrence, base);
  const stem = moved?.get(old) ?? old;
  const isReference = iri !== text && termStart === start && (occurrence.base ?? base) !== undefined;
  if (!isReference) return target.startsWith(stem) ? target.slice(stem.length) : undefined;
  // The text of rdf:ID is a fragment without its "#".
  const mark = resolved(text, old) === iri ? '' : '#';
  const unedited = resolved(mark + text, stem);
  const { inherited, dropped } = new SourceMap({ ...occurrence, iri: unedited });
  const candidates = [text, text.slice(0, dropped) + target.slice(inherited)];
  if (target.includes('#')) candidates.push(target.slice(target.indexOf('#') + mark.length));
  // In full, a reference to a neighbouring file would hold this machine's path.
  if (stem.startsWith('file:')) candidates.push(relativize(split(stem), target, DEFAULT_FORMS | Relativize.ANCESTOR));
  const isMisread = (candidate: string): boolean => EARLY_COLON.test(candidate) && !EARLY_COLON.test(text);
  return candidates.find((candidate) => !isMisread(candidate) && resolved(mark + candidate, stem) === target);
}

function writerOf({ writer, encode }: Occurrence): Omit<TermWriter, 'limit'> | undefined {
  return (
    writer ?? (encode && { local: encode, prefixed: (prefix, local) => encode(`${prefix}:${local}`), full: encode })
  );
}

function editsOfText(occurrence: Occurrence, text: string): Edit[] | undefined {
  const source = writerOf(occurrence)?.local?.(text);
  if (source === undefined) return undefined;
  const whole = [{ start: occurrence.start, end: occurrence.end, text: source }];
  if (!occurrence.escapes || source !== occurrence.encode?.(text)) return whole;
  const pieces = differences(occurrence.text, text);
  const edits = sourceEdits(occurrence, pieces);
  return edits.length === pieces.length ? edits : whole;
}

/** Edits of an occurrence's own text as edits of the source, without those that cannot be written there. */
export function sourceEdits(occurrence: Occurrence, edits: readonly Edit[]): Edit[] {
  const map = new SourceMap(occurrence);
  return edits.flatMap((edit) => map.sourceEdit(edit) ?? []);
}

/** Compares segment by segment where it can, so that the escapes between two changes, such as JSON's "\/", stay. */
function differences(before: string, after: string): Edit[] {
  const [old, changed] = [before.split(DELIMITER), after.split(DELIMITER)];
  if (old.length !== changed.length) return [difference(before, after)];
  let reached = 0;
  return old.flatMap((piece, index) => {
    const start = reached;
    reached += piece.length;
    return piece === changed[index] ? [] : shifted(difference(piece, changed[index]!), start);
  });
}
