import type { Occurrence } from '../formats/reader';
import { beginsAsIri } from '../guess/iri-start';
import { LintError } from '../linter/errors';
import { chunksWithOffsets, withDocument, type TextOptions } from '../linter/lint-text';
import { namespaceOf } from '../linter/project/names';
import type { Span } from '../util/edits';

/** An IRI as a document writes it. The span includes any prefix. */
export interface Name extends Span, Pick<Occurrence, 'iri' | 'role' | 'prefix'> {
  /** The local part of a prefixed name, unescaped. */
  readonly local: string | undefined;
}

/** Calls `work` with a document's names, which are read only as far as it asks for them. */
function withNames<T>(text: string, options: TextOptions, work: (names: Iterable<Name>) => T): T {
  return withDocument(text, options, (document, body) => {
    function* names(): Generator<Name> {
      for (const [{ occurrences }, offset] of chunksWithOffsets(document, text, body)) {
        for (const { iri, role, prefix, start, termStart = start, end, text: written } of occurrences) {
          const local = termStart < start && iri.endsWith(written) ? written : undefined;
          yield { iri, role, prefix, local, start: termStart + offset, end: end + offset };
        }
      }
    }
    return work(names());
  });
}

export function nameAt(text: string, offset: number, options: TextOptions): Name | undefined {
  return withNames(text, options, (names) => {
    for (const name of names) if (name.start <= offset && offset <= name.end) return name;
    return undefined;
  });
}

/** The declarations of prefixes, in order. Those before a fault count too, since the user may be typing it. */
export function prefixDeclarationsIn(text: string, options: TextOptions): Name[] {
  const declarations: Name[] = [];
  try {
    withNames(text, options, (names) => {
      for (const name of names) if (name.prefix !== undefined) declarations.push(name);
    });
  } catch (error) {
    if (!(error instanceof LintError)) throw error;
  }
  return declarations.sort((a, b) => a.start - b.start);
}

/** What a prefix stands for at an offset. A JSON-LD context may also follow the names that use it. */
export function namespaceAt(prefix: string, offset: number, declarations: readonly Name[]): string | undefined {
  const own = declarations.filter((each) => each.prefix === prefix);
  return (own.findLast(({ start }) => start < offset) ?? own[0])?.iri;
}

/** The IRI that a user means by a name's new spelling: a full IRI, a prefixed name, or only a new local part. */
export function iriMeantBy(typed: string, old: Name, declarations: readonly Name[]): string | undefined {
  const bracketed = /^<(.*)>$/s.exec(typed)?.[1];
  if (bracketed !== undefined) return bracketed;
  const colon = typed.indexOf(':');
  if (colon < 0)
    return (
      (old.local === undefined ? namespaceOf(old.iri) : old.iri.slice(0, old.iri.length - old.local.length)) + typed
    );
  const namespace = typed.startsWith('//', colon + 1)
    ? undefined
    : namespaceAt(typed.slice(0, colon), old.start, declarations);
  if (namespace !== undefined) return namespace + typed.slice(colon + 1);
  return beginsAsIri(typed) || old.iri.startsWith(typed.slice(0, colon + 1)) ? typed : undefined;
}
