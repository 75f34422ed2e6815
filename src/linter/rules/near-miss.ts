import { quote } from '../../util/describe';
import { difference } from '../../util/edits';
import type { LinterRule, Report } from './rule';
import { namespacesOf } from './vocabulary';
import type { KnownNamespace, Namespaces } from './vocabulary/namespaces';

/** An IRI nearly begins with a well-known namespace, as `https://www.w3.org/2002/07/owl#Class` does. */
export const nearMiss: LinterRule = {
  code: 'NAMESPACE_NEAR_MISS',
  judgesRdfTermsAnywhere: true,
  matches: (settings) => ({ startsWith: namespacesOf(settings).beginnings }),
  create({ settings }) {
    const namespaces = namespacesOf(settings);
    return ({ iri, role, prefix }) => {
      if (role === 'literal' || role === 'base' || namespaces.isKnown(iri)) return undefined;
      return (role === 'namespace' ? inNamespace(iri, prefix, namespaces) : undefined) ?? inTerm(iri, namespaces);
    };
  },
};

function inNamespace(iri: string, prefix: string | undefined, namespaces: Namespaces): Report | undefined {
  const meant =
    namespaces.withSameStem(iri) ??
    (/[#/]$/.test(iri) ? namespaces.withSameOutline(iri) : undefined) ??
    namespaces.oneLetterFrom(iri).find((each) => each.prefix === prefix);
  // A prefix for the ontology or the scheme itself is used bare. If names are joined to it, they are reported.
  if (meant?.isOwn && iri === meant.namespace.slice(0, -1)) return undefined;
  return meant && reportOn(iri, meant);
}

function inTerm(iri: string, namespaces: Namespaces): Report | undefined {
  const written = iri.slice(0, Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1);
  const name = iri.slice(written.length);
  if (namespaces.isKnown(written)) return undefined;

  // A name that the vocabulary lacks may be a document beside it, as `ns/dcat/external` is. A fragment cannot be.
  const sameStem = namespaces.withSameStem(written);
  if (sameStem && (sameStem.hasName(name) || (written.endsWith('#') && /^(?:[a-z_]\w*)?$/i.test(name)))) {
    return reportOn(written, sameStem);
  }
  const sameOutline = name === '' ? undefined : namespaces.withSameOutline(written);
  if (sameOutline?.hasName(name)) return reportOn(written, sameOutline);
  const mistyped = namespaces.oneLetterFrom(written).find(({ hasName }) => hasName(name));
  if (mistyped) return reportOn(written, mistyped);

  const stem = iri.slice(0, namespaces.endOfGluedStem(iri) ?? 0);
  return stem === '' ? undefined : reportOn(stem, namespaces.withSameStem(stem)!);
}

function reportOn(written: string, { namespace, isOwn }: KnownNamespace): Report {
  return {
    end: written.length,
    message: `${quote(written)} is nearly ${isOwn ? 'the namespace of your vocabulary' : 'a well-known namespace'}; write ${namespace}`,
    fix: difference(written, namespace),
  };
}
