import { beginsAsIri } from '../../guess/iri-start';
import type { Span } from '../../util/edits';
import { reportValue } from '../fields/fields';
import { ValueSlicer, type Encode } from '../fields/value';
import type { ObjectNode, Scalar } from '../json/tree';
import { syntaxError, type Certainty, type Occurrence, type Position, type Sink } from '../reader';
import { forwarding } from '../site-templates';
import { isIri, type Expansion } from './expand';

/** Says how to write new text inside a string of the source, or `undefined` if it cannot be done safely. */
export type EncoderOf = (token: Scalar) => Encode | undefined;

/** Where a term stands in its statement. */
export type Standing = Pick<Occurrence, 'position' | 'predicate' | 'subject' | 'isTypeWithoutVocabulary'>;

/** What the place of a string says about its IRI. */
interface Place extends Pick<Occurrence, 'role' | 'prefix'> {
  readonly isReadOnly?: boolean;
}

const PLAIN_KEY = /^[\w@:/#.-]*$/;
const NEVER_IN_IRI = /[\x00-\x20<>"{}|\\^`]/;

/** Passes a document's IRIs and errors to the sink, each IRI with the part of the source that spells it. */
export class JsonLdTerms {
  /**
   * Whether the current values lie under a key that a processor drops or may drop. They may be any JSON, such as a
   * schema that describes `@id`, so they cannot break JSON-LD's grammar.
   */
  isUnderDroppedKey = false;
  private readonly readOnlyKeys = new Set<Scalar>();

  constructor(
    readonly sink: Sink,
    private readonly encoderOf: EncoderOf,
    /** Collects the strings that have been reported, if the caller needs to know. */
    private readonly reported?: Set<Scalar>,
    private readonly separator?: string,
  ) {}

  /** Fixing the key "a b" beside "a%20b" would make a duplicate, and a parser would drop one of the values. */
  protectLookalikeKeys({ members }: ObjectNode): void {
    if (members.every(({ key }) => PLAIN_KEY.test(key.text))) return;
    const firstByLetters = new Map<string, Scalar>();
    for (const { key } of members) {
      const letters = key.text.toLowerCase().replace(/%[\da-f]{2}|[^\p{L}\p{N}]/gu, '');
      const first = firstByLetters.get(letters);
      if (first) this.readOnlyKeys.add(first).add(key);
      else firstByLetters.set(letters, key);
    }
  }

  iri(
    token: Scalar,
    { value, localStart, nonPrefixIri, isBuiltIn }: Expansion,
    place: Place,
    standing?: Standing,
  ): void {
    if (token.kind !== 'string' || token.parseError) return;
    const { role, prefix, isReadOnly } = place;
    if (this.isUnderDroppedKey && role === 'namespace' && !beginsAsIri(token.text)) return;
    const text = token.text.slice(localStart);
    // In "ex:a b" the space is wrong whatever an unloaded context makes of "ex". As the whole IRI is not known, it is
    // reported in the role of a namespace, which `list` leaves out.
    const isWrongUnderAnyPrefix = value === undefined && localStart > 0 && NEVER_IN_IRI.test(text);
    const iri = isWrongUnderAnyPrefix ? token.text : value;
    if (!isIri(iri)) return;
    const { start, end, escapes } =
      localStart === 0 ? token : new ValueSlicer(token).slice({ start: localStart, end: token.text.length });
    const isWritable = !isReadOnly && text !== '' && !this.readOnlyKeys.has(token);
    this.reported?.add(token);
    this.sink.iri({
      start,
      end,
      iri,
      text,
      escapes: escapes?.length ? escapes : undefined,
      role: isWrongUnderAnyPrefix ? 'namespace' : role,
      encode: isWritable ? this.encoderOf(token) : undefined,
      termStart: token.start,
      position: standing?.position,
      predicate: standing?.predicate,
      subject: standing?.subject,
      isTypeWithoutVocabulary: standing?.isTypeWithoutVocabulary,
      prefix,
      nonPrefixIri,
      inheritsFromBuiltInContext: isBuiltIn,
    });
  }

  /** Reports an IRI that is not written at this place but follows from a term's definition, such as a datatype. */
  implied({ start }: Span, iri: Expansion['value'], position: Position, inheritsFromBuiltInContext?: boolean): void {
    if (isIri(iri))
      this.sink.iri({ start, end: start, iri, text: '', role: 'term', position, inheritsFromBuiltInContext });
  }

  /** Reports a string that only seems to be meant as an IRI, or as a list of them. */
  guess(token: Scalar, certainty: Certainty, base: string | undefined, standing?: Standing): void {
    const sink: Sink = standing
      ? { ...forwarding(this.sink), iri: (occurrence) => this.sink.iri({ ...occurrence, ...standing }) }
      : this.sink;
    if (!token.parseError)
      reportValue(sink, { base, separator: this.separator }, token, this.encoderOf(token), certainty);
  }

  syntaxError({ start, end }: Span, message: string): void {
    if (!this.isUnderDroppedKey) this.sink.parseError(syntaxError(start, end, message));
  }
}
