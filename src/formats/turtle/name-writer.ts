import { verbatim, type TermWriter } from '../reader';
import { LOCAL_ESCAPABLE, TURTLE_ESCAPINGS } from './escapes';
import { scanPrefixedName } from './names';

/** A local part may hold "-" and "." as they are, except at its start, and may not end in ".". */
const NEEDS_ESCAPE = new RegExp(`^[-.]|\\.$|(?![-._]|%[0-9A-Fa-f]{2})${LOCAL_ESCAPABLE}`, 'g');

function nameWriter(escapeLocal: (text: string) => string | undefined, encodeIri: (iri: string) => string): TermWriter {
  function local(text: string): string | undefined {
    const source = escapeLocal(text);
    return source !== undefined && scanPrefixedName(`:${source} `, 0, Infinity)?.end === source.length + 1
      ? source
      : undefined;
  }
  return {
    local,
    prefixed: (prefix, text) => local(text)?.replace(/^/, `${prefix}:`),
    full: (iri) => `<${encodeIri(iri)}>`,
    limit: 'this name cannot be rewritten',
  };
}

export const TURTLE_NAME_WRITER = nameWriter(
  (text) => text.replace(NEEDS_ESCAPE, '\\$&'),
  TURTLE_ESCAPINGS.iriref.encode,
);

/** OWL took its names from SPARQL 1.0, in which a local part has no escapes and no colon. */
export const OWL_NAME_WRITER = nameWriter((text) => (/^$|[%:\\]/.test(text) ? undefined : text), verbatim);
