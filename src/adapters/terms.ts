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

/** A quad with other IRIs in place of those that are keys of `replacements`. Terms that hold none are reused. */
export function replaceIRIs(
  quad: Pick<Required<Term>, (typeof POSITIONS)[number]>,
  replacements: ReadonlyMap<string, string>,
  dataFactory: DataFactoryLike,
): Term {
  const rebuilt = new Map<Term | undefined, Term>();
  // The factory gets terms of the right kinds, which only its own types could prove.
  const current = (term: Term | undefined): never => (rebuilt.get(term) ?? term) as never;
  const rebuild = ({ subject, predicate, object, graph }: Partial<Term>): Term =>
    dataFactory.quad(current(subject), current(predicate), current(object), current(graph));
  for (const term of POSITIONS.flatMap((position) => termsIn(quad[position])).reverse()) {
    if (term.termType === 'NamedNode' && replacements.has(term.value)) {
      rebuilt.set(term, dataFactory.namedNode(replacements.get(term.value)!));
    } else if (term.termType === 'Literal' && rebuilt.has(term.datatype)) {
      rebuilt.set(term, dataFactory.literal(term.value, current(term.datatype)));
    } else if (term.termType === 'Quad' && POSITIONS.some((position) => rebuilt.has(term[position]))) {
      rebuilt.set(term, rebuild(term));
    }
  }
  return rebuild(quad);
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
