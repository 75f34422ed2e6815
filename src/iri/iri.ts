import { inspect } from '../rules/inspect';
import { MAX_PORT } from '../rules/port';
import type { Violation } from '../rules/violation';
import { requireReference, textOfReference, type IRILike } from '../syntax/arguments';
import { isPort, matchesGrammar } from '../syntax/grammar';
import { decodeLabels } from '../syntax/idna';
import { kindOfHost, type HostKind } from '../syntax/ip';
import { decodeComponent } from '../syntax/percent';
import { joinAuthority, split, splitUserinfo, type Parts } from '../syntax/split';
import { withComponents, type IRIComponents } from './components';
import { asciiHostOf, isRefusedByIdna, namesDnsHosts, toAscii, toDisplay, toUnicode, toUrl } from './convert';
import { normalizeWithDns, type CnameResolver } from './dns';
import { MalformedIDNError } from './errors';
import type { Validator } from '../rules/validator';
import { Ladder, ladderKey, type Rung } from './ladder';
import { normalize } from './normalize';
import { DEFAULT_FORMS, relativize } from './relativize';
import { repair } from './repair';
import { resolve } from './resolve';
import { isWithin, segmentsOf } from './within';

/** Values computed on first use. They live in an object of their own so that an IRI that is only checked stays small. */
interface Cache {
  readonly parts: Parts;
  decoded?: Parts;
  segments?: readonly string[];
  allViolations?: readonly Violation[];
}

const decode = (raw: string | null): string | null => raw && decodeComponent(raw);

/**
 * An IRI reference, or any text that was meant as one. It never changes, and records its violations instead of
 * throwing. Get one from an `IRIFactory`.
 *
 * ```text
 * https://mira:secret@example.org:8443/docs/a%20b?lang=de#top
 * └─┬─┘   └────┬────┘ └────┬────┘ └┬─┘└────┬────┘ └──┬──┘ └┬┘
 * scheme   userinfo      host     port   path      query  fragment
 *         └────────── authority ─────┘
 * ```
 *
 * A getter such as `rawPath` gives a component as written: `null` when absent, `''` when empty. The getter without
 * `raw`, such as `path`, decodes the escapes that are legal UTF-8.
 */
export class IRI {
  /** The `port` of an IRI whose port is absent or empty. */
  static readonly NO_PORT = -1;
  /** The `port` of an IRI whose port is not digits, or is past 65535. */
  static readonly ILLFORMED_PORT = -2;

  /** The original text. It is the only own property, so deep equality and `structuredClone` go by it alone. */
  readonly value: string;

  // The members read this copy, so that an assignment to `value` cannot set them at odds with what they have cached.
  readonly #text: string;
  readonly #validator: Validator;
  #violations: readonly Violation[] | undefined;
  #lazyCache: Cache | undefined;

  private constructor(text: string, validator: Validator) {
    this.value = text;
    this.#text = text;
    this.#validator = validator;
  }

  /** @internal */
  static of(text: string, validator: Validator): IRI {
    return new IRI(text, validator);
  }

  get #cache(): Cache {
    return (this.#lazyCache ??= { parts: split(this.#text) });
  }

  get #parts(): Parts {
    return this.#cache.parts;
  }

  get #decoded(): Parts {
    const { scheme, userinfo, host, port, path, query, fragment } = this.#parts;
    return (this.#cache.decoded ??= {
      scheme,
      userinfo: decode(userinfo),
      host: host && decodeLabels(decodeComponent(host)),
      port,
      path: decodeComponent(path),
      query: decode(query),
      fragment: decode(fragment),
    });
  }

  #withText(text: string): IRI {
    return text === this.#text ? this : new IRI(text, this.#validator);
  }

  /** The scheme as written. */
  get scheme(): string | null {
    return this.#parts.scheme;
  }

  /** Userinfo, host and port as written, with their delimiters. */
  get rawAuthority(): string | null {
    return joinAuthority(this.#parts);
  }

  /** What precedes the authority's last `@`, as written. */
  get rawUserinfo(): string | null {
    return this.#parts.userinfo;
  }

  /** The host as written; an IP literal keeps its brackets. */
  get rawHost(): string | null {
    return this.#parts.host;
  }

  /** The port as written. */
  get rawPort(): string | null {
    return this.#parts.port;
  }

  /** The path as written; never `null`. */
  get rawPath(): string {
    return this.#parts.path;
  }

  /** The query as written. */
  get rawQuery(): string | null {
    return this.#parts.query;
  }

  /** The fragment as written. */
  get rawFragment(): string | null {
    return this.#parts.fragment;
  }

  /** The authority, decoded. */
  get authority(): string | null {
    return joinAuthority(this.#decoded);
  }

  /** The userinfo, decoded. */
  get userinfo(): string | null {
    return this.#decoded.userinfo;
  }

  /** The userinfo up to its first colon, decoded. */
  get user(): string | null {
    return decode(splitUserinfo(this.rawUserinfo).user);
  }

  /** The userinfo after its first colon, decoded. */
  get password(): string | null {
    return decode(splitUserinfo(this.rawUserinfo).password);
  }

  /** The host with its escapes and its Punycode decoded. A label that IDNA refuses stays in Punycode. */
  get host(): string | null {
    return this.#decoded.host;
  }

  /** The path, decoded. */
  get path(): string {
    return this.#decoded.path;
  }

  /** The query, decoded; `+` stays `+`. */
  get query(): string | null {
    return this.#decoded.query;
  }

  /** The fragment, decoded. */
  get fragment(): string | null {
    return this.#decoded.fragment;
  }

  /** The path's segments, split before decoding: `/a%2Fb/c` gives `['a/b', 'c']`. */
  get segments(): readonly string[] {
    return (this.#cache.segments ??= Object.freeze(segmentsOf(this.rawPath)));
  }

  /** The port's number, `IRI.NO_PORT` or `IRI.ILLFORMED_PORT`. */
  get port(): number {
    const { port } = this.#parts;
    if (!port) return IRI.NO_PORT;
    return isPort(port) && Number(port) <= MAX_PORT ? Number(port) : IRI.ILLFORMED_PORT;
  }

  /** The decoded host, followed by `:` and the port if there is one. */
  get hostWithPort(): string | null {
    return this.rawPort ? `${this.host}:${this.rawPort}` : this.host;
  }

  /** The host's form; `null` without a host, or for one in brackets that is no IP literal. */
  get hostKind(): HostKind | null {
    return this.rawHost === null ? null : kindOfHost(this.rawHost);
  }

  /** The host as `toASCIIString` writes it. */
  get asciiHost(): string | null {
    return asciiHostOf(this.#parts, this.#validator.settings);
  }

  /** Whether the scheme is `urn`, in any case. */
  get isURN(): boolean {
    return this.scheme?.toLowerCase() === 'urn';
  }

  /** Whether there is a scheme, with a fragment or without. */
  get isAbsolute(): boolean {
    return this.scheme !== null;
  }

  /** Whether there is no scheme. */
  get isRelative(): boolean {
    return this.scheme === null;
  }

  /** Whether a scheme is followed by a path that does not begin with `/`, as in `mailto:` and `urn:` IRIs. */
  get isRootless(): boolean {
    return this.isAbsolute && this.rawPath !== '' && !this.rawPath.startsWith('/');
  }

  /** Whether the text matches the grammar of the factory's level, whatever the severities. */
  get isWellFormed(): boolean {
    return matchesGrammar(this.#parts, this.#validator.settings.grammar);
  }

  /** Whether `violations` would give any. */
  hasViolation(includeWarnings = true): boolean {
    if (this.#violations) return this.violations(includeWarnings).length > 0;
    return this.#validator.hasViolation(this.#text, includeWarnings);
  }

  /** What is wrong, in text order: each mistake once, and at most 10 of a code. */
  violations(includeWarnings = true): readonly Violation[] {
    const all = (this.#violations ??= this.#validator.violations(this.#text));
    return includeWarnings || all.length === 0
      ? all
      : Object.freeze(all.filter(({ severity }) => severity === 'error'));
  }

  /** The violations, and also those that are switched off or hidden behind a more specific code. */
  allViolations(): readonly Violation[] {
    return (this.#cache.allViolations ??= inspect(this.#text, this.#validator.settings, true));
  }

  /** Resolves a reference against this base (RFC 3986 §5.2). A relative base gives a relative result. */
  resolve(reference: IRILike): IRI {
    return this.#withText(
      resolve(this.#parts, requireReference(reference), this.#validator.settings.sameSchemeRelative),
    );
  }

  /**
   * A reference that resolves against this base to the target, in the nearest form that the `Relativize`
   * flags allow; else the target itself. By default all forms but `NETWORK` and `ANCESTOR` are allowed.
   */
  relativize(target: IRILike, flags: number = DEFAULT_FORMS): IRI {
    return this.#withText(relativize(this.#parts, requireReference(target), flags));
  }

  /** A string, for maps and sets, that IRIs share exactly when they are equal at this rung. */
  ladderKey(rung: Rung = Ladder.SCHEME): string {
    return ladderKey(this.#parts, rung, this.#validator.settings);
  }

  /** Whether the two are equal at this rung of the comparison ladder (RFC 3987 §5.3). */
  ladderEquals(other: IRILike, rung: Rung = Ladder.SCHEME): boolean {
    return this.ladderKey(rung) === this.#withText(requireReference(other)).ladderKey(rung);
  }

  /** The lowest rung at which the two are equal, or -1. */
  ladderRung(other: IRILike): Rung | -1 {
    return Object.values(Ladder).find((rung) => this.ladderEquals(other, rung)) ?? -1;
  }

  /** Whether the two are the same string. */
  equals(other: IRILike | null | undefined): boolean {
    return textOfReference(other) === this.#text;
  }

  /** A 32-bit hash of the string, the same as Java's. */
  hashCode(): number {
    let hash = 0;
    for (let index = 0; index < this.#text.length; index++)
      hash = (Math.imul(hash, 31) + this.#text.charCodeAt(index)) | 0;
    return hash;
  }

  /** Whether scheme and authority are the scope's but for case, and the scope's segments begin this path. */
  isWithin(scope: IRILike): boolean {
    return isWithin(this.#parts, split(requireReference(scope)));
  }

  /** The equivalent IRI at the top rung, in Unicode, or in ASCII at level `uri`. */
  normalize(): IRI {
    return this.#withText(normalize(this.#parts, this.#validator.settings));
  }

  /** Normalizes and follows the host's CNAME records. After a loop or a failed look-up the host stays. */
  async normalizeWithDns(resolver: CnameResolver): Promise<IRI> {
    return this.#withText(await normalizeWithDns(this.#text, this.#validator.settings, resolver));
  }

  /** Applies the safe fixes, which correct text that breaks the grammar and has one clear reading. */
  repair(): IRI {
    return this.#withText(repair(this.#text, this.#validator.settings));
  }

  /** A copy with parts replaced; `null` removes one. */
  with(components: IRIComponents): IRI {
    return this.#withText(withComponents(this.#parts, components, this.#validator.settings.writesAscii));
  }

  /** The original text. */
  toString(): string {
    return this.#text;
  }

  /** The original text. */
  toJSON(): string {
    return this.#text;
  }

  /**
   * The URI that this IRI maps to (RFC 3987 §3.1); spaces, controls and unwise characters are escaped too.
   * A host that IDNA refuses is percent-encoded. So is one that IDNA would change, unless the scheme names DNS hosts.
   * @throws MalformedIDNError if `strict` is set and IDNA refuses a DNS host.
   */
  toASCIIString(options?: { readonly strict?: boolean }): string {
    const { settings } = this.#validator;
    if (options?.strict && this.rawHost && namesDnsHosts(this.#parts, settings) && isRefusedByIdna(this.rawHost)) {
      throw new MalformedIDNError(
        this.#text,
        this.allViolations().filter(({ code }) => code.startsWith('BAD_IDN')),
      );
    }
    return toAscii(this.#parts, settings);
  }

  /** `toASCIIString()` as an IRI at level `uri`. */
  toURI(): IRI {
    return new IRI(this.toASCIIString(), this.#validator.atUriLevel);
  }

  /** The text with needless escapes and Punycode decoded (RFC 3987 §3.2). */
  toUnicodeString(): string {
    return toUnicode(this.#parts, this.#validator.settings);
  }

  /** The text for showing to people: embedded left to right if it has right-to-left letters (RFC 3987 §4.1). */
  toDisplayString(): string {
    return toDisplay(this.#text);
  }

  /** The WHATWG `URL` of this text, or `null` if that parser refuses it. */
  toURL(): URL | null {
    return toUrl(this.#text);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `IRI ${JSON.stringify(this.#text)}`;
  }
}
