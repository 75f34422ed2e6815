import { beginsWithHost } from '../../guess/hosts';
import { beginsAsIri, looksLikeIri, mayHaveScheme } from '../../guess/iri-start';
import { isTemplate, mayBeTemplate } from '../../guess/templates';
import {
  beginsAsRelativeReference,
  isAddress,
  isMissingValue,
  isNameForHosts,
  isNameForIris,
  isNameForReferences,
  isNameForText,
  isRelativeLink,
  seemsPrefixedName,
} from '../../guess/values';
import { maskPasswords } from '../../syntax/password';
import { quote } from '../../util/describe';
import { isInBrackets } from './brackets';

/** The share of a field's values that must be addresses, if its name does not say what it holds. */
const MIN_SHARE = 0.95;
/** The share that a name such as `url` needs. Below it the name misleads, as that of a yes-or-no `has_link` does. */
const MIN_SHARE_IF_NAMED = 0.25;
/** So many values of one odd form, such as hosts without a scheme, are written that way on purpose. */
const MIN_FOR_CONVENTION = 10;
/** One prefixed name may be a slip. More show that the program which reads the field expands them. */
const MIN_PREFIXED_NAMES = 2;
/** One IRI in brackets may have been pasted with them. */
const MIN_IN_BRACKETS = 2;
/** A few IRIs without brackets must not have the brackets of all the others taken away. */
const MIN_SHARE_IN_BRACKETS = 0.75;

/**
 * What a field is taken to hold, for the whole file.
 *
 * - `undecided`: its sample is still being counted.
 * - `addresses`: all its values are meant as IRIs.
 * - `presumed`: it seems so, but the evidence does not reach all its values. Those that do not begin like an IRI
 *   are passed over, as the field may turn to other content, like the object column of sorted query results.
 * - `mixed`: anything, IRIs included.
 */
export type FieldKind = 'undecided' | 'addresses' | 'presumed' | 'mixed';

/** A column or key, and what is known of its values. */
export class Field {
  kind: FieldKind = 'undecided';
  /** Whether it gathers keys of one name from unrelated objects, such as `funding.url` and `dependencies.url`. */
  isScattered = false;
  /** Whether some of its values have been reported, and whether some have been passed over. */
  hasIris = false;
  hasOtherText = false;
  readonly #isNamedForIris: boolean;
  readonly #holdsReferences: boolean;
  #addresses = 0;
  #links = 0;
  #others = 0;
  /** These four count values that are among those above as well. */
  #hosts = 0;
  #templates = 0;
  #withScheme = 0;
  #prefixedNames = 0;
  #inBrackets = 0;
  #withoutBrackets = 0;

  /** A column without a header goes by its number. */
  constructor(readonly name: string | number) {
    this.#isNamedForIris = isNameForIris(String(name));
    this.#holdsReferences = isNameForReferences(String(name));
  }

  get label(): string {
    if (typeof this.name === 'number') return String(this.name);
    return this.name === '' ? '(top level)' : quote(maskPasswords(this.name));
  }

  /** Whether the field's IRIs are written as `<…>` on purpose, going by the values given to `countBrackets`. */
  get hasBrackets(): boolean {
    const count = this.#inBrackets;
    return (
      this.kind !== 'mixed' &&
      count >= MIN_IN_BRACKETS &&
      count >= MIN_SHARE_IN_BRACKETS * (count + this.#withoutBrackets)
    );
  }

  /**
   * Whether a value is no IRI on purpose: one of several prefixed names, a single word in an `href`, or what may
   * be a template among many that are.
   */
  followsConvention(text: string): boolean {
    if (this.#prefixedNames >= MIN_PREFIXED_NAMES && seemsPrefixedName(text)) return true;
    if (this.#templates >= MIN_FOR_CONVENTION && mayBeTemplate(text)) return true;
    return this.#holdsReferences && /^[\w-]+$/.test(text);
  }

  countBrackets(text: string): void {
    if (isInBrackets(text) && mayHaveScheme(text)) this.#inBrackets++;
    else if (beginsAsIri(text)) this.#withoutBrackets++;
  }

  /** Counts a value of the sample. With a base, a value such as `/a` is as good as an absolute IRI. */
  count(text: string, hasBase: boolean): void {
    if (looksLikeIri(text) && isTemplate(text)) this.#templates++;
    if (seemsPrefixedName(text)) this.#prefixedNames++;
    const mayBeHost = this.#isNamedForIris ? !text.includes('://') : text.startsWith('www.');
    if (mayBeHost && beginsWithHost(text)) this.#hosts++;
    else if (beginsAsIri(text)) this.#withScheme++;
    if (isAddress(text) || (hasBase && beginsAsRelativeReference(text))) this.#addresses++;
    else if (isRelativeLink(text)) this.#links++;
    else if (!isMissingValue(text)) this.#others++;
  }

  /**
   * Settles the field's kind by the values counted so far, of which there may be none. A field of host names or of
   * templates, or one that is named for text or hosts, is not one of addresses.
   */
  decide(isSampleWholeFile: boolean): void {
    const addresses = this.#addresses;
    const hasEvidence = addresses > 0 && !this.isScattered;
    const half = (addresses + this.#links + this.#others) / 2;
    const isConvention = (count: number, rivals: number): boolean => count >= MIN_FOR_CONVENTION && count > rivals;
    // Values that are no address of any kind, such as those of shifted rows, say nothing about how addresses are written.
    if (
      isConvention(this.#hosts, Math.min(half, this.#withScheme + this.#links)) ||
      isConvention(this.#templates, half) ||
      isNameForText(String(this.name)) ||
      (isNameForHosts(String(this.name)) && this.#withScheme === 0)
    ) {
      this.kind = 'mixed';
    } else if (this.#isNamedForIris) {
      const isNameBorneOut = addresses + this.#links >= MIN_SHARE_IF_NAMED * (addresses + this.#links + this.#others);
      this.kind = hasEvidence && isNameBorneOut ? 'addresses' : 'presumed';
    } else if (addresses > 0 && addresses >= MIN_SHARE * (addresses + this.#others)) {
      this.kind = hasEvidence && isSampleWholeFile ? 'addresses' : 'presumed';
    } else {
      this.kind = 'mixed';
    }
  }
}
