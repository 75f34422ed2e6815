import { isBarePrefix, isPrefixedName, wellKnownNamespace } from '../../rules/suspicious/unexpanded-prefix';
import { split } from '../../syntax/split';
import { quote } from '../../util/describe';
import type { LinterRule } from './rule';

/** Finds a prefixed name by the prefixes that the document declares. It says more than the library's rule can. */
export const unexpandedPrefix: LinterRule = {
  code: 'UNEXPANDED_PREFIX',
  matches: 'irregular',
  create:
    ({ prefixes, ruleSettings }) =>
    ({ iri, text, role, nonPrefixIri }) => {
      if (iri !== text || role === 'literal') return undefined;
      const parts = split(iri);
      const { scheme: prefix, host } = parts;
      if (prefix === null || host !== null) return undefined;
      const declared = prefixes.get(prefix);
      // Some documents bind a scheme to itself, as in `@prefix urn: <urn:>`.
      const namespace = declared?.startsWith(`${prefix}:`) ? undefined : declared;
      if (role === 'namespace' && nonPrefixIri === undefined && isBarePrefix(iri, ruleSettings)) {
        const full = namespace ?? wellKnownNamespace(prefix);
        return {
          message: `the namespace ${quote(iri)} is itself a prefix, which is not expanded here; write its full IRI`,
          fix: full === undefined ? undefined : { start: 0, end: iri.length, text: full },
        };
      }
      // A document may bind `geo` or `tel` as a prefix and still use the scheme, as in `geo:48.2,16.4`.
      if (ruleSettings.isRegistered(prefix.toLowerCase()) && !(isPrefixedName(parts) && /\p{L}/u.test(parts.path))) {
        return undefined;
      }
      if (nonPrefixIri !== undefined) {
        // JSON-LD 1.1 §4.1.5: a term is a prefix by itself only if its IRI ends in a delimiter such as "/" or "#".
        const advice = /[_=.-]$/.test(nonPrefixIri)
          ? `in the context, define ${quote(prefix)} as {"@id": …, "@prefix": true}`
          : `in the context, end its IRI with "/" or "#", or give it "@prefix": true`;
        return { message: `${quote(iri)} is not expanded, because ${quote(prefix)} is no prefix; ${advice}` };
      }
      if (namespace === undefined) return undefined;
      return {
        message: `${quote(iri)} stands where only a full IRI is understood, so its prefix is not expanded`,
        fix: { start: 0, end: prefix.length + 1, text: namespace },
      };
    },
};
