import { IRIError } from '../iri/errors';
import { IRIFactory, aFactory } from '../iri/factory';
import type { IRI } from '../iri/iri';
import type { Violation } from '../rules/violation';
import { aFunction, oneOf, satisfying, shape } from '../util/option-checks';
import { prepareToRead, type Source } from './source';
import { PLAIN_TERMS, POSITIONS, replaceIRIs, termsIn, type DataFactoryLike } from './terms';

/** As much of an RDF/JS quad as is needed here: https://rdf.js.org/data-model-spec/#quad-interface */
export type QuadLike = Readonly<
  Record<'subject' | 'predicate' | 'object' | 'graph', { readonly termType: string; readonly value: string }>
>;

/** One IRI of a quad, with what is wrong with it. */
export interface QuadReport<Quad extends QuadLike = QuadLike> {
  readonly quad: Quad;
  /** The quad's term that is the IRI, or holds it as a datatype or within a triple term. */
  readonly position: keyof QuadLike;
  readonly iri: IRI;
  /** Errors and warnings; never empty. */
  readonly violations: readonly Violation[];
}

/** Options of `createQuadChecker`. Every one may be left out. */
export interface QuadCheckerOptions<Quad extends QuadLike = QuadLike> {
  /**
   * What becomes of a quad with an error. Warnings never stop one. Default: `'fail'`, which throws an `IRIError`.
   * `'repair'` applies the safe fixes, and drops a quad that still has an error.
   */
  readonly policy?: 'pass' | 'drop' | 'fail' | 'repair';
  /** Makes the repaired quads, such as N3.js's `DataFactory`. Default: plain RDF/JS terms of no library's class. */
  readonly dataFactory?: DataFactoryLike;
  /** Judges the IRIs. Default: a factory at level `rdf`. */
  readonly factory?: IRIFactory;
  /** Called for each IRI with an error or a warning, before the policy applies. A promise from it is awaited. */
  readonly onViolation?: (report: QuadReport<Quad>) => unknown;
}

const checkOptions = shape({
  policy: oneOf('policy', ['pass', 'drop', 'fail', 'repair']),
  dataFactory: satisfying('an RDF/JS data factory', (value) =>
    Object.keys(PLAIN_TERMS).every((name) => typeof (value as Record<string, unknown> | null)?.[name] === 'function'),
  ),
  factory: aFactory,
  onViolation: aFunction,
});

/**
 * Makes a function that takes quads, from an iterable or an RDF/JS stream, and yields those that the policy lets
 * through. It reads no faster than it is read, and throws what its source throws. Call it in `for await`, or make
 * it a step of `stream.pipeline`.
 * @throws TypeError for an unknown option, naming the nearest right one.
 */
export function createQuadChecker<Quad extends QuadLike = QuadLike>(
  options: QuadCheckerOptions<Quad> = {},
): <Given extends Quad>(quads: Source<Given>) => AsyncGenerator<Given, void, undefined> {
  checkOptions(options, '');
  const {
    policy = 'fail',
    factory = new IRIFactory({ conformance: 'rdf' }),
    dataFactory = PLAIN_TERMS,
    onViolation,
  } = options;
  async function* check<Given extends Quad>(
    read: () => AsyncIterable<Given> | Iterable<Given>,
  ): AsyncGenerator<Given, void, undefined> {
    for await (const quad of read()) {
      const reports = reportsOn(quad, factory);
      if (onViolation) for (const report of reports) await onViolation(report);
      if (policy === 'repair') {
        const repaired = repair(quad, reports, dataFactory);
        if (repaired) yield repaired;
        continue;
      }
      const refused = reports.find(({ iri }) => iri.hasViolation(false));
      if (refused === undefined || policy === 'pass') yield quad;
      else if (policy === 'fail') throw new IRIError(refused.iri.toString(), refused.violations);
    }
  }
  return (quads) => check(prepareToRead(quads));
}

function reportsOn<Quad extends QuadLike>(quad: Quad, factory: IRIFactory): QuadReport<Quad>[] {
  const reports: QuadReport<Quad>[] = [];
  for (const position of POSITIONS) {
    if (!quad?.[position]) throw new TypeError(`expected an RDF/JS quad, but got something without a ${position}`);
    for (const term of termsIn(quad[position])) {
      if (term.termType !== 'NamedNode') continue;
      const iri = factory.create(term.value);
      if (iri.hasViolation()) reports.push({ quad, position, iri, violations: iri.violations() });
    }
  }
  return reports;
}

/** The quad with its safe fixes applied, or `undefined` if an error remains. */
function repair<Quad extends QuadLike>(
  quad: Quad,
  reports: readonly QuadReport[],
  dataFactory: DataFactoryLike,
): Quad | undefined {
  const replacements = new Map<string, string>();
  for (const { iri } of reports) {
    const repaired = iri.repair();
    if (repaired.hasViolation(false)) return undefined;
    if (!repaired.equals(iri)) replacements.set(iri.value, repaired.value);
  }
  return replacements.size === 0 ? quad : (replaceIRIs(quad, replacements, dataFactory) as unknown as Quad);
}
