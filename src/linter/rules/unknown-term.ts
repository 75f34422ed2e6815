import type { InputFormat } from '../../formats';
import { RDF_TYPE } from '../../formats/reader';
import { shown } from '../../syntax/password';
import { quote, visible } from '../../util/describe';
import { difference } from '../../util/edits';
import { detached } from '../../util/strings';
import type { LinterRule, Report } from './rule';
import { vocabulariesOf } from './vocabulary';
import { suggestionsFor } from './vocabulary/suggest';
import type { Term, Vocabularies } from './vocabulary/vocabularies';
import { isAttemptAtTerm, isCapitalized } from './vocabulary/vocabulary';

const MAX_SUGGESTIONS = 3;
const MAX_REMEMBERED = 10_000;
/** With any prefix but RDF's own, one of these attributes of RDF/XML is read as a property with a literal. */
const SYNTAX_ATTRIBUTE = /^(?:about|resource|datatype|nodeID|parseType)$/;

/** Finds a term that its vocabulary lacks. */
export const unknownTerm: LinterRule = {
  code: 'UNKNOWN_TERM',
  judgesRdfTermsAnywhere: true,
  matches: (settings) => ({ startsWith: vocabulariesOf(settings).all.map(({ facts }) => facts.namespace) }),
  create({ settings, project, format }) {
    const vocabularies = vocabulariesOf(settings);
    // A misspelt term tends to be repeated, and the search for suggestions is the slow part.
    const reports = new Map<string, Report | undefined>();
    return ({ iri, role, prefix, position, predicate }) => {
      // A JSON-LD context defines a term in the role of a namespace, and a misspelling is best shown there.
      const mayBeTerm = role === 'term' || (role === 'namespace' && prefix === undefined);
      const term = mayBeTerm && !project.addedTerms.has(iri) ? vocabularies.termOf(iri) : undefined;
      if (!term || term.vocabulary.has(term.name) || !isAttemptAtTerm(term.vocabulary.facts.namespace, term.name))
        return undefined;
      if (reports.size >= MAX_REMEMBERED) reports.clear();
      const use = position === 'predicate' ? 'property' : predicate === RDF_TYPE ? 'class' : undefined;
      const key = `${use} ${iri}`;
      if (!reports.has(key)) reports.set(detached(key), reportOn(term, use, vocabularies, format));
      return reports.get(key);
    };
  },
};

/** `use` is what the term's place in its statement calls for, if that is known. */
function reportOn(
  term: Term,
  use: 'class' | 'property' | undefined,
  vocabularies: Vocabularies,
  format: InputFormat,
): Report | undefined {
  const { namespace, prefix, file, isClosed } = term.vocabulary.facts;
  const isClass = use ? use === 'class' : isCapitalized(term.name);
  const suggestions = suggestionsFor(term, vocabularies, isClass);
  // In a vocabulary that grows, a name unlike any known one may be newer than our table.
  if (!isClosed && suggestions.length === 0) return undefined;
  const labels = suggestions.slice(0, MAX_SUGGESTIONS).map(({ vocabulary, name }) => visible(vocabulary.label(name)));
  const [only] = suggestions.length === 1 ? suggestions : [];
  // A property `tool` beside a missing class `Tool` proves little in a large vocabulary: one cannot stand for the other.
  const isOtherKind = only !== undefined && !isClosed && isCapitalized(only.name) !== isClass;
  const isSyntax = format === 'rdfxml' && use === 'property' && SYNTAX_ATTRIBUTE.test(term.name);
  const isFixable = only !== undefined && !isOtherKind && !isSyntax;
  let advice = labels.length > 0 ? `; did you mean ${labels.join(' or ')}?` : '';
  if (isOtherKind && use) advice = `; there is ${labels[0]}, but that is no ${use}`;
  if (isSyntax) advice = `; did you mean the attribute rdf:${term.name}?`;
  const own = `your vocabulary ${shown(namespace)}${file === undefined ? '' : ` in ${visible(file)}`}`;
  return {
    message: `${prefix === undefined ? own : `the ${prefix} vocabulary`} has no term ${quote(term.name)}${advice}`,
    start: namespace.length,
    fix: isFixable ? difference(iriOf(term), iriOf(only)) : undefined,
  };
}

function iriOf({ vocabulary, name }: Term): string {
  return vocabulary.facts.namespace + name;
}
