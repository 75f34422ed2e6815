import { looksLikeIri, mayHaveScheme } from '../../guess/iri-start';
import { beginsAsRelativeReference, isBlank, isOneIri, isPlainAddress } from '../../guess/values';
import { plural, quote, shorten } from '../../util/describe';
import { detached } from '../../util/strings';
import { resolved, type Certainty, type ReaderOptions, type Sink } from '../reader';
import { insideBrackets, isInBrackets } from './brackets';
import { Field } from './field';
import { itemsOf, NO_SEPARATOR } from './items';
import { ValueSlicer, type Encode, type Value } from './value';

export const MAX_FIELDS = 10_000;
const MAX_NAME_LENGTH = 200;
const MAX_NAMES_IN_NOTE = 10;
const MAX_NAMES_IN_ERROR = 100;

/**
 * The columns or keys of one file. Unless the user has named some, a reader goes through the start of the file
 * twice: `take` first counts the values, and after `decide` it reports them, each with its certainty.
 */
export class Fields {
  /** The names that the user gave. */
  readonly wanted: readonly string[];
  readonly #all: Field[] = [];
  /** This stands for every field past the limit. */
  readonly overflow = new Field('…');
  readonly isAutomatic: boolean;
  #isSampling: boolean;

  constructor(
    private readonly noun: 'column' | 'key',
    private readonly sink: Sink,
    private readonly options: ReaderOptions,
  ) {
    this.wanted = options.fields ?? [];
    this.#isSampling = this.isAutomatic = this.wanted.length === 0;
  }

  get isSampling(): boolean {
    return this.#isSampling;
  }

  add(name: string | number): Field {
    if (this.#all.length >= MAX_FIELDS) return this.overflow;
    const field = new Field(typeof name === 'number' ? name : detached(shorten(name, MAX_NAME_LENGTH)));
    if (this.isAutomatic && !this.#isSampling) field.decide(false);
    this.#all.push(field);
    return field;
  }

  /** Ends the sampling. No field changes its kind after this, so like values are treated alike throughout. */
  decide(isSampleWholeFile: boolean): void {
    for (const field of this.#all) field.decide(isSampleWholeFile);
    this.overflow.kind = 'mixed';
    this.#isSampling = false;
  }

  /** Takes a value of a field. `isMisplaced` says that it may belong to another, as in a row with too many cells. */
  take(field: Field, value: Value, encode: Encode | undefined, isMisplaced = false): void {
    if (this.#isSampling) return this.#count(field, value);
    if (!field.hasBrackets || !isInBrackets(value.text)) return this.#check(field, value, encode, isMisplaced);
    for (const part of this.insideBrackets(value)) this.#check(field, part, encode, isMisplaced);
  }

  /** What stands in the brackets of a value, as one part if the user has said that no value is a list. */
  insideBrackets(value: Value): Value[] {
    return insideBrackets(value, this.options.separator !== NO_SEPARATOR);
  }

  /** Takes a value that stands between the rows of data, as a heading does. It is checked only in a field that was named. */
  takeHeading(field: Field, value: Value, encode: Encode | undefined): void {
    if (this.#isSampling || !this.isAutomatic) this.take(field, value, encode);
    else field.hasOtherText ||= !isBlank(value.text);
  }

  #check(field: Field, value: Value, encode: Encode | undefined, isMisplaced: boolean): void {
    const { text } = value;
    const kind = !this.isAutomatic ? 'addresses' : isMisplaced ? 'mixed' : field.kind;
    const certainty = !this.isAutomatic ? 'certain' : kind === 'mixed' ? 'possible' : 'likely';
    // A plain address need not be searched for a list.
    if (this.options.separator === undefined && isPlainAddress(text)) {
      field.hasIris = true;
      report(this.sink, this.options, value, encode, certainty);
    } else if (field.followsConvention(text)) {
      field.hasOtherText = true;
    } else if (kind === 'addresses' || looksLikeIri(text) || (kind === 'presumed' && this.#isResolvable(text))) {
      field.hasIris = true;
      reportValue(this.sink, this.options, value, encode, certainty);
    } else {
      field.hasOtherText ||= !isMisplaced && !isBlank(text);
    }
  }

  /** Takes a value that the data itself marks as an IRI, as SPARQL results do. */
  takeMarked(value: Value, encode: Encode | undefined): void {
    if (!this.#isSampling) report(this.sink, this.options, value, encode, 'certain');
  }

  /** Says which fields were chosen, in two notes at most. No field is in both. */
  finish(): void {
    if (!this.isAutomatic) return;
    const { noun } = this;
    const checked = [...this.#all, this.overflow].filter(({ hasIris }) => hasIris);
    const isPartial = ({ kind, hasOtherText }: Field): boolean => kind === 'mixed' || hasOtherText;
    const [whole, partial] = [checked.filter((field) => !isPartial(field)), checked.filter(isPartial)];
    if (whole.length > 0)
      this.sink.note(`taking IRIs from ${this.#list(whole)}; choose others with --${noun}`, 'fields');
    if (partial.length > 0) {
      this.sink.note(
        `in ${this.#list(partial)}, of mixed content, only values that are IRIs were checked; --${noun} checks them all`,
        'fields',
      );
    }
  }

  /** The message for a name that matches nothing. */
  describeMissing(name: string): string {
    return `there is no ${this.noun} ${quote(name)}; the file has ${this.describeAll()}`;
  }

  describeAll(): string {
    const named = this.#all.filter((field) => field.name !== '');
    return named.length === 0 ? `no ${this.noun}s` : this.#list(named, MAX_NAMES_IN_ERROR);
  }

  #count(field: Field, value: Value): void {
    if (isBlank(value.text)) return;
    field.countBrackets(value.text);
    const { text } = isInBrackets(value.text) && mayHaveScheme(value.text) ? insideBrackets(value)[0]! : value;
    const first = itemsOf(text, this.options.separator)?.[0];
    field.count(first ? text.slice(first.start, first.end) : text, this.options.base !== undefined);
  }

  #isResolvable(text: string): boolean {
    return this.options.base !== undefined && beginsAsRelativeReference(text);
  }

  #list(fields: readonly Field[], most = MAX_NAMES_IN_NOTE): string {
    const labels = fields.slice(0, most).map(({ label }) => label);
    const rest = fields.length > most ? ` and ${plural(fields.length - most, 'other')}` : '';
    return `${this.noun}${fields.length === 1 ? '' : 's'} ${labels.join(', ')}${rest}`;
  }
}

/** Reports a value, or each IRI of a value that lists several. */
export function reportValue(
  sink: Sink,
  options: ReaderOptions,
  value: Value,
  encode: Encode | undefined,
  certainty: Certainty,
): void {
  const { text } = value;
  const items = itemsOf(text, options.separator);
  if (items === undefined) return report(sink, options, value, encode, certainty);
  if (certainty === 'possible' && !items.every(({ start, end }) => isOneIri(text.slice(start, end)))) return;
  const slicer = new ValueSlicer(value);
  for (const item of items) {
    const part = slicer.slice(item);
    report(sink, options, part, part.isExact && !item.isAmbiguous ? encode : undefined, certainty);
  }
}

function report(
  sink: Sink,
  { base }: ReaderOptions,
  value: Value,
  encode: Encode | undefined,
  certainty: Certainty,
): void {
  const { start, end, text } = value;
  if (isBlank(text)) return;
  sink.iri({ start, end, iri: resolved(text, base), text, escapes: value.escapes, role: 'term', encode, certainty });
}

/** Names are compared without regard to case, padding or Unicode composition. */
export function comparable(name: string): string {
  return name.trim().toLowerCase().normalize();
}
