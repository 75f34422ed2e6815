import { maskPasswords } from '../../syntax/password';
import { quote } from '../../util/describe';
import type { Span } from '../../util/edits';
import { detached } from '../../util/strings';
import { resolved, type MutableOccurrence, type Sink } from '../reader';
import { reportError } from '../xml/lexical';
import { ID_WRITER, WHOLE_NCNAME } from '../xml/name-writers';
import { occurrenceOf, type Value, type Values } from '../xml/values';

/** Only this many values of rdf:ID are checked for repeats, so that memory stays bounded. */
const MAX_REMEMBERED_IDS = 100_000;

/** Checks the values of `rdf:ID`, `rdf:nodeID` and `rdf:annotationNodeID`, which are XML names (RDF/XML §7.2.34). */
export class Labels {
  readonly #ids = new Set<string>();

  constructor(
    private readonly sink: Sink,
    private readonly values: Values,
  ) {}

  /** Returns the value, or `null` if it has an error. */
  read(source: string, span: Span, term: string): Value | null {
    const value = this.values.readPlain(source, span);
    if (value === null || WHOLE_NCNAME.test(value.whole)) return value;
    const message = `${quote(maskPasswords(value.whole))} is not an XML name without a colon, as rdf:${term} must be`;
    reportError(this.sink, span, message);
    return null;
  }

  /** `rdf:ID="a"` stands for the IRI `#a`, and may be given only once under the same base (RDF/XML §5.4). */
  readId(source: string, span: Span, base: string | undefined): MutableOccurrence | undefined {
    const value = this.read(source, span, 'ID');
    if (value === null) return undefined;
    const iri = resolved(`#${value.whole}`, base);
    this.#remember(iri, span);
    // An XML name cannot hold a percent-encoding, so no fix can be written here.
    const occurrence = occurrenceOf({ ...value, encode: undefined }, iri, 'term', 'subject');
    occurrence.writer = ID_WRITER;
    occurrence.base = base;
    return occurrence;
  }

  #remember(iri: string, span: Span): void {
    if (this.#ids.has(iri)) return reportError(this.sink, span, 'this rdf:ID is given twice under the same base');
    if (this.#ids.size === MAX_REMEMBERED_IDS) return;
    this.#ids.add(detached(iri));
    if (this.#ids.size === MAX_REMEMBERED_IDS) this.sink.note('only the first 100,000 rdf:IDs are checked for repeats');
  }
}
