import { beginsAsIri } from '../../guess/iri-start';
import { isMissingValue } from '../../guess/values';
import type { Span } from '../../util/edits';
import { reportValue } from '../fields/fields';
import { ValueSlicer, type Encode } from '../fields/value';
import { isString, type Node, type ObjectNode, type Scalar } from '../json/tree';
import { languageTagError } from '../language-tags';
import {
  syntaxError,
  type Certainty,
  type Occurrence,
  type Position,
  type ReaderOptions,
  type Sink,
  type TermWriter,
} from '../reader';
import { forwarding } from '../sinks';
import { isIri, type Expansion, type ExpansionContext } from './expand';

/** Says how to write new text inside a string of the source, or `undefined` if it cannot be done safely. */
export type EncoderOf = (token: Scalar) => Encode | undefined;

/** Where a term stands in its statement. */
export type Standing = Pick<
  Occurrence,
  'position' | 'predicate' | 'subject' | 'isTypeWithoutVocabulary' | 'isPlainLiteral'
>;

/** What the place of a string says about its IRI. */
interface Place extends Pick<Occurrence, 'role' | 'prefix' | 'definesTerm'> {
  readonly isReadOnly?: boolean;
  /** Whether the string is the name of a term that is being defined. */
  readonly isTermName?: boolean;
  /** Given where the string is first looked up as a term, as a key or a type is. */
  readonly terms?: ExpansionContext;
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
  /** For each key, the keys that its object has or is being given. It is filled only for respelling. */
  private readonly takenKeys = new WeakMap<Scalar, Set<string>>();

  constructor(
    readonly sink: Sink,
    private readonly encoderOf: EncoderOf,
    /** Collects the strings that have been reported, if the caller needs to know. */
    private readonly reported?: Set<Scalar>,
    private readonly options: Pick<ReaderOptions, 'separator' | 'isStrict' | 'isForRespelling'> = {},
  ) {}

  /** Fixing the key "a b" beside "a%20b" would make a duplicate, and a parser would drop one of the values. */
  protectLookalikeKeys({ members }: ObjectNode): void {
    if (this.options.isForRespelling) {
      const taken = new Set(members.map(({ key }) => key.text));
      for (const { key } of members) this.takenKeys.set(key, taken);
    }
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
    { value, localStart, nonPrefixIri, isBuiltIn, base }: Expansion,
    place: Place,
    standing?: Standing,
  ): void {
    if (token.kind !== 'string' || token.parseError) return;
    const { role, prefix, isReadOnly, definesTerm } = place;
    if (this.isUnderDroppedKey && role === 'namespace' && !beginsAsIri(token.text)) return;
    if (this.isUnderDroppedKey && isMissingValue(token.text)) return;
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
      writer: this.options.isForRespelling ? this.writerOf(token, localStart, place) : undefined,
      base,
      termStart: token.start,
      position: standing?.position,
      predicate: standing?.predicate,
      subject: standing?.subject,
      isTypeWithoutVocabulary: standing?.isTypeWithoutVocabulary,
      prefix,
      nonPrefixIri,
      inheritsFromBuiltInContext: isBuiltIn,
      definesTerm: definesTerm && !isWrongUnderAnyPrefix,
    });
  }

  private writerOf(token: Scalar, localStart: number, { isTermName, terms }: Place): TermWriter | undefined {
    const encode = this.encoderOf(token);
    if (!encode) return undefined;
    // A term brings a type, a container or a context with it, so a string may neither stop nor start being one.
    if (terms?.term(token.text)) return { limit: 'this term gets its IRI from a context that cannot be changed' };
    if (isTermName) return { limit: 'the name of this term is its IRI, and its uses repeat that name' };
    const taken = this.takenKeys.get(token);
    // A fix is worked out more than once, and a key must not stand in its own way the second time.
    const claimed = new Set<string>();
    const write = (whole: string, from = 0): string | undefined => {
      if ((taken?.has(whole) && !claimed.has(whole)) || terms?.term(whole)) return undefined;
      taken?.add(whole);
      claimed.add(whole);
      return encode(whole.slice(from));
    };
    return {
      local: (text) => write(token.text.slice(0, localStart) + text, localStart),
      prefixed: (prefix, local) => write(`${prefix}:${local}`),
      full: write,
      limit: 'the new name is a key of this object already, or a term of its context',
    };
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
      reportValue(sink, { base, separator: this.options.separator }, token, this.encoderOf(token), certainty);
  }

  get isStrict(): boolean {
    return this.options.isStrict === true;
  }

  /** A processor drops a value whose language tag is not well-formed. */
  languageTag(node: Node | undefined): void {
    const error = this.isStrict && isString(node) && !node.parseError && languageTagError(node.text, node);
    if (error) this.syntaxError(error, error.message);
  }

  syntaxError({ start, end }: Span, message: string): void {
    if (!this.isUnderDroppedKey) this.sink.parseError(syntaxError(start, end, message));
  }
}
