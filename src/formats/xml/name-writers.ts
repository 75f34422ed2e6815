// How the XML names that stand for IRIs are rewritten. They have no escapes, so many IRIs do not fit.
import type { TermWriter } from '../reader';
import { NCNAME } from './lexical';

export const WHOLE_NCNAME = new RegExp(`^${NCNAME}$`);

const asName = (text: string): string | undefined => (WHOLE_NCNAME.test(text) ? text : undefined);

/** The prefix is made from the namespace, so that an end tag gets the same one, and two namespaces hardly ever share one. */
function newPrefixFor(namespace: string): string {
  let hash = 0;
  for (const character of namespace) hash = (hash * 31 + character.codePointAt(0)!) % 36 ** 4;
  return `ns${hash.toString(36)}`;
}

/** `declare` joins a name to the declaration of its prefix, for an IRI whose namespace has no prefix yet. */
function nameWriter(declare: (name: string, declaration: string) => string, hasDefaultNamespace: boolean): TermWriter {
  return {
    local: asName,
    prefixed(prefix, local) {
      if (prefix === '') return hasDefaultNamespace ? asName(local) : undefined;
      return asName(local) && `${prefix}:${local}`;
    },
    full(iri) {
      const start = Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#'), iri.lastIndexOf(':')) + 1;
      const [namespace, local] = [iri.slice(0, start), iri.slice(start)];
      const prefix = newPrefixFor(namespace);
      const value = namespace.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
      return asName(local) && declare(`${prefix}:${local}`, `xmlns:${prefix}="${value}"`);
    },
    limit: 'it is the name of an XML element or attribute here, and the new IRI does not end in an XML name',
  };
}

export const ELEMENT_NAME_WRITER = nameWriter((name, declaration) => `${name} ${declaration}`, true);
export const END_TAG_WRITER = nameWriter((name) => name, true);
export const ATTRIBUTE_NAME_WRITER = nameWriter((name, declaration) => `${declaration} ${name}`, false);

export const ID_WRITER: TermWriter = {
  local: asName,
  limit: 'rdf:ID holds only an XML name after the base; write it as rdf:about first',
};

/** OWL/XML's `abbreviatedIRI`. */
export const ABBREVIATED_IRI_WRITER: TermWriter = {
  local: (text) => asName(`_${text}`) && text,
  prefixed: (prefix, local) => asName(`_${local}`) && `${prefix}:${local}`,
  limit: 'no declared prefix abbreviates the new IRI; write this one in full first',
};
