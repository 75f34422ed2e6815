/** As much of an RDF/JS term as is needed here. A literal has a datatype, and a triple term the positions of a quad. */
export interface Term {
  readonly termType: string;
  readonly value: string;
  readonly language?: string;
  readonly datatype?: Term;
  readonly subject?: Term;
  readonly predicate?: Term;
  readonly object?: Term;
  readonly graph?: Term;
}

/** As much of an RDF/JS data factory as is needed here: https://rdf.js.org/data-model-spec/#datafactory-interface */
export interface DataFactoryLike {
  namedNode(value: string): Term;
  literal(value: string, datatype: never): Term;
  quad(subject: never, predicate: never, object: never, graph: never): Term;
}

export const POSITIONS = ['subject', 'predicate', 'object', 'graph'] as const;

/** The term and all within it, each before those that it holds. */
export function termsIn(outermost: Term): Term[] {
  const terms: Term[] = [];
  // A list to work through, since triple terms may nest deeper than calls can.
  const pending: (Term | undefined)[] = [outermost];
  while (pending.length > 0) {
    const term = pending.pop();
    if (term) terms.push(term);
    if (term?.termType === 'Literal') pending.push(term.datatype);
    else if (term?.termType === 'Quad') pending.push(term.graph, term.object, term.predicate, term.subject);
  }
  return terms;
}

/** A new quad with other IRIs in place of those that are keys of `replacements`. */
export function replaceIRIs(
  { subject, predicate, object, graph }: Pick<Required<Term>, (typeof POSITIONS)[number]>,
  replacements: ReadonlyMap<string, string>,
  dataFactory: DataFactoryLike,
): Term {
  // Inner terms are finished first, and wait on this stack. They cannot be looked up by identity, since a getter such
  // as N3.js's `datatype` makes a new object each time.
  const finished: Term[] = [];
  // The factory gets terms of the right kinds, which only its own types could prove.
  const take = (inner: Term | undefined): never => (inner && finished.pop()) as never;
  const replace = (term: Term): Term => {
    if (term.termType === 'Quad') {
      return dataFactory.quad(take(term.subject), take(term.predicate), take(term.object), take(term.graph));
    }
    if (term.termType === 'Literal' && term.datatype) {
      const datatype = take(term.datatype);
      return replacements.has(term.datatype.value) ? dataFactory.literal(term.value, datatype) : term;
    }
    const replacement = term.termType === 'NamedNode' ? replacements.get(term.value) : undefined;
    return replacement === undefined ? term : dataFactory.namedNode(replacement);
  };
  for (const term of termsIn({ termType: 'Quad', value: '', subject, predicate, object, graph }).reverse()) {
    finished.push(replace(term));
  }
  return finished[0]!;
}

function areEqual(term: Term | undefined, other: Term | null | undefined): boolean {
  if (!term || term.termType !== other?.termType) return false;
  if (term.termType === 'Quad') return POSITIONS.every((position) => areEqual(term[position], other[position]));
  if (term.value !== other.value) return false;
  return term.termType !== 'Literal' || (term.language === other.language && areEqual(term.datatype, other.datatype));
}

function equals(this: Term, other: Term | null | undefined): boolean {
  return areEqual(this, other);
}

/** Makes terms that follow the RDF/JS data model and belong to no library. */
export const PLAIN_TERMS: DataFactoryLike = {
  namedNode: (value) => ({ termType: 'NamedNode', value, equals }),
  literal: (value, datatype) => ({ termType: 'Literal', value, language: '', datatype, equals }),
  quad: (subject, predicate, object, graph) => ({
    termType: 'Quad',
    value: '',
    subject,
    predicate,
    object,
    graph,
    equals,
  }),
};
