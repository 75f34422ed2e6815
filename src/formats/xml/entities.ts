import { quote } from '../../util/describe';
import type { Span } from '../../util/edits';
import { detached } from '../../util/strings';
import { MAX_NESTING_DEPTH, FatalInputError, type Sink } from '../reader';
import { FORBIDDEN, REFERENCE, reportError } from './lexical';

/**
 * Entities have an allowance of text, in UTF-16 units, which stops a small file from expanding without end. Each
 * reference adds a little to it, up to the maximum, so an ordinary file may use its entities any number of times.
 */
const MAX_EXPANSION = 4 * 2 ** 20;
const EXPANSION_PER_REFERENCE = 1024;
const MAX_ENTITIES = 100_000;

const REFERENCES = new RegExp(REFERENCE, 'g');

// XML §4.6
const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', apos: "'", quot: '"' }));

/** Why a reference cannot be resolved. `reported` means that an earlier message has already said why. */
interface Failure {
  readonly name: string;
  readonly reason: 'undeclared' | 'recursive' | 'external' | 'markup' | 'malformed' | 'reported';
}

/** The character that a character reference or a predefined entity stands for, whether XML allows it or not. */
export function characterOf(body: string): string | undefined {
  if (body[0] !== '#') return PREDEFINED.get(body);
  const code = body[1] === 'x' ? parseInt(body.slice(2), 16) : Number(body.slice(1));
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code);
}

/** The message for a reference such as `&#0;`, or `undefined` if it names an entity or a character that XML allows. */
export function forbiddenReference(body: string): string | undefined {
  const isForbidden = body[0] === '#' && FORBIDDEN.test(characterOf(body) ?? '\0');
  return isForbidden ? `${quote(`&${body};`)} is not a character that XML allows` : undefined;
}

/** The general entities of the internal DTD subset: https://www.w3.org/TR/xml/#sec-physical-struct */
export class Entities {
  /** Whether declarations may stand in a part of the DTD that is not read. */
  isIncomplete = false;
  readonly #sink: Sink;
  readonly #declared = new Map<string, string | Failure>();
  readonly #expanded = new Map<string, string>();
  readonly #expanding = new Set<string>();
  readonly #checkedAsIris = new Set<string>();
  readonly #usedInLiterals = new Set<string>();
  /** The error that was reported of each entity that has one. */
  readonly #messages = new Map<string, string>();
  #allowance = MAX_EXPANSION;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  /** The first declaration of a name is binding (§4.2). */
  has(name: string): boolean {
    return PREDEFINED.has(name) || this.#declared.has(name);
  }

  declare(name: string, literal: string, at: number): void {
    // §4.5: character references are replaced at once, entity references on use.
    const replacement = literal.replace(
      REFERENCES,
      (whole, body: string) => (body[0] === '#' && characterOf(body)) || whole,
    );
    if (replacement.includes('<')) this.declareUnreadable(name, 'markup', at);
    else this.#store(name, detached(replacement), at);
  }

  declareUnreadable(name: string, reason: Failure['reason'], at: number): void {
    this.#store(name, { name: detached(name), reason }, at);
  }

  markCheckedAsIri(name: string): void {
    this.#checkedAsIris.add(detached(name));
  }

  /** Whether the entity's text has been checked at its declaration, as the beginning of IRIs. */
  isCheckedAsIri(name: string): boolean {
    return this.#checkedAsIris.has(name);
  }

  isUsedInLiteral(name: string): boolean {
    return this.#usedInLiterals.has(name);
  }

  /** Records that a literal depends on the entities that this text refers to, directly or through other entities. */
  markLiteralUses(text: string): void {
    const texts = [text];
    for (const each of texts) {
      for (const [, name = ''] of each.matchAll(REFERENCES)) {
        const definition = this.#declared.get(name);
        if (typeof definition !== 'string' || this.#usedInLiterals.has(name)) continue;
        this.#usedInLiterals.add(detached(name));
        texts.push(definition);
      }
    }
  }

  /** Returns an entity's text, if the declarations so far give it one, and reports nothing. */
  peek(name: string, at: number): string | undefined {
    const text = this.#expand(name, at);
    return typeof text === 'string' ? text : undefined;
  }

  /** Like `resolve`, for a reference in text that is not an IRI. */
  resolveInLiteral(body: string, span: Span, isInAttribute: boolean): string | undefined {
    if (this.#declared.has(body) && !this.#usedInLiterals.has(body)) this.markLiteralUses(`&${body};`);
    return this.resolve(body, span, isInAttribute);
  }

  /**
   * Returns the text of `&body;`. If it has none, the reason is reported, once for each entity.
   * The caller deals with a `forbiddenReference`.
   */
  resolve(body: string, span: Span, isInAttribute: boolean): string | undefined {
    this.#allowance = Math.min(MAX_EXPANSION, this.#allowance + EXPANSION_PER_REFERENCE);
    const text = this.#expand(body, span.start);
    if (typeof text === 'string') return text;
    const message = this.#reportFailure(text, span, isInAttribute);
    for (const name of [body, text.name]) {
      this.declareUnreadable(name, 'reported', span.start);
      if (message !== undefined) this.#messages.set(detached(name), detached(message));
    }
    return undefined;
  }

  /** Charges text that is copied out of an entity to the allowance. */
  spend(length: number, at: number): void {
    this.#allowance -= length;
    if (this.#allowance < 0) throw new FatalInputError('its entities expand to more than 4 MB of text', at);
  }

  #store(name: string, definition: string | Failure, at: number): void {
    this.#declared.set(detached(name), definition);
    if (this.#declared.size > MAX_ENTITIES) throw new FatalInputError('it names more than 100,000 entities', at);
  }

  #expand(name: string, at: number): string | Failure {
    const known = this.#expanded.get(name);
    if (known !== undefined) return known;
    const character = characterOf(name);
    if (character !== undefined && !FORBIDDEN.test(character)) return character;
    const definition = this.#declared.get(name) ?? { name, reason: name[0] === '#' ? 'malformed' : 'undeclared' };
    if (typeof definition !== 'string') return definition;
    if (this.#expanding.has(name)) return { name, reason: 'recursive' };
    if (this.#expanding.size >= MAX_NESTING_DEPTH) {
      throw new FatalInputError('its entities nest more than 1,000 deep', at);
    }
    this.#expanding.add(name);
    const text = this.#substitute(definition, at);
    this.#expanding.delete(name);
    if (typeof text === 'string') this.#expanded.set(detached(name), text);
    return text;
  }

  #substitute(definition: string, at: number): string | Failure {
    let text = '';
    let reached = 0;
    for (const match of definition.matchAll(REFERENCES)) {
      const inner = this.#expand(match[1]!, at);
      this.spend(match.index - reached + match[0].length + (typeof inner === 'string' ? inner.length : 0), at);
      if (typeof inner !== 'string') return inner;
      text += definition.slice(reached, match.index) + inner;
      reached = match.index + match[0].length;
    }
    return text + definition.slice(reached);
  }

  /** Returns the message, if the failure is an error. */
  #reportFailure({ name, reason }: Failure, span: Span, isInAttribute: boolean): string | undefined {
    if (reason === 'reported') {
      const message = this.#messages.get(name);
      if (message !== undefined) this.#sink.repeat?.({ code: 'FILE_SYNTAX', message, start: span.start });
      return message;
    }
    const entity = `the entity ${quote(name)}`;
    const message = {
      undeclared: `${entity} is not declared${this.isIncomplete ? ' in the part of the DTD that is read' : ''}`,
      recursive: `${entity} refers to itself`,
      external: `${entity} is external`,
      markup: `${entity} holds markup`,
      malformed: `${quote(`&${name};`)} in this entity is not a character that XML allows`,
    }[reason];
    const isUnread = reason === 'external' || reason === 'markup';
    if (isUnread && !isInAttribute)
      return void this.#sink.note(`${message}; it is not read, so no IRI in it is checked`);
    const error = isUnread ? `${message}, so it cannot stand in an attribute` : message;
    reportError(this.#sink, span, error);
    return error;
  }
}
