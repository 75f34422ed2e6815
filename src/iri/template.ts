import type { Validator } from '../rules/validator';
import type { Violation } from '../rules/violation';
import { kindOf, requireString } from '../syntax/arguments';
import { SCHEME } from '../syntax/charsets';
import { matchesGrammar } from '../syntax/grammar';
import { BARE_PERCENT, decodeComponent, encodeNonAscii } from '../syntax/percent';
import { componentAt, split, startOf, type Component } from '../syntax/split';
import { quote } from '../util/describe';
import type { Span } from '../util/edits';
import { toAscii } from './convert';
import { encodeTemplateValue } from './encode';
import { IRIError } from './errors';
import { IRI } from './iri';

/** The names between braces in a template; any name, if its text is not known to the compiler. */
export type TemplateVariable<Template extends string> = string extends Template
  ? string
  : Template extends `${string}{${infer Name}}${infer Rest}`
    ? Name | TemplateVariable<Rest>
    : never;

/** Makes an IRI from a value for each variable. Get one from `IRIFactory.template`. */
export type IRITemplate<Variable extends string = string> = (
  values: Readonly<Record<Variable, string | number | bigint>>,
) => IRI;

interface Variable {
  readonly name: string;
  readonly component: Component;
}

/** A template has one literal more than it has variables, and they take turns. */
interface Template {
  readonly literals: readonly string[];
  readonly variables: readonly Variable[];
}

const EXPRESSION = /\{([^{}]*)\}/;
// varname = varchar *( ["."] varchar ), where varchar = ALPHA / DIGIT / "_" / pct-encoded (RFC 6570 §2.3)
const NOT_A_NAME = new RegExp(`^$|[^\\w.%]|^\\.|\\.$|\\.\\.|${BARE_PERCENT.source}`);
const HIGHER_LEVEL = /^[+#./;?&]|,|\*$|:\d+$/;
const SCHEME_CHARACTERS = new RegExp(`^[${SCHEME}]+$`);

/** Level 1 of https://www.rfc-editor.org/rfc/rfc6570 */
export function compileTemplate(source: string, validator: Validator): IRITemplate {
  const template = parse(source);
  return (values) => expand(template, values, validator);
}

function parse(source: string): Template {
  requireString(source);
  const pieces = source.split(EXPRESSION);
  const literals = pieces.filter((_, index) => index % 2 === 0);
  const names = pieces.filter((_, index) => index % 2 === 1);
  for (const literal of literals) {
    if (/[{}]/.test(literal)) throw new TypeError('the template has a brace without its partner');
    // A value must not get to complete an escape, as it would in `%2{x}`.
    if (literal.search(BARE_PERCENT) >= 0) throw new TypeError('the template has a % that begins no escape; write %25');
  }
  names.forEach(checkName);

  // No value is empty or holds a delimiter, so one letter for each shows where all values will stand.
  const sample = fill(literals, Array<string>(names.length).fill('a'));
  const parts = split(sample.text);
  const variables = names.map((name, index) => ({ name, component: componentAt(parts, sample.spans[index]!.start) }));
  const fitting = variables.map(({ component }) => (component === 'port' ? '1' : 'a'));
  if (!matchesGrammar(split(fill(literals, fitting).text), 'iri')) {
    throw new TypeError("the template's text outside the braces breaks the grammar of IRIs (RFC 3987 §2.2)");
  }
  return { literals, variables };
}

function checkName(name: string): void {
  if (!NOT_A_NAME.test(name)) return;
  const problem = HIGHER_LEVEL.test(name)
    ? 'is beyond level 1 of RFC 6570, which has only {name}'
    : 'is no variable, whose name has ASCII letters, digits and _, with single dots between them';
  throw new TypeError(`the template's ${quote(`{${name}}`)} ${problem}`);
}

/** The text, and where each value stands in it. */
function fill(literals: readonly string[], values: readonly string[]): { text: string; spans: Span[] } {
  let text = literals[0]!;
  const spans = values.map((value, index) => {
    const start = text.length;
    text += value + literals[index + 1]!;
    return { start, end: start + value.length };
  });
  return { text, spans };
}

function expand({ literals, variables }: Template, values: unknown, validator: Validator): IRI {
  const { settings } = validator;
  let written = variables.map(({ name, component }) => {
    const value = valueOf(name, values);
    // A scheme has no escapes, so its `+` has to stay.
    return component === 'scheme' && SCHEME_CHARACTERS.test(value) ? value : encodeTemplateValue(value);
  });
  for (;;) {
    const { text, spans } = fill(literals, written);
    refuseDotSegments(text, spans, variables);
    const iri = IRI.of(settings.writesAscii ? toAscii(split(text), settings) : text, validator);
    if (!iri.hasViolation(false) && iri.isWellFormed) return iri;

    // A strict factory may refuse letters that it takes when escaped, such as those that are not in NFC.
    const errors = iri.violations(false);
    const escaped = written.map((value, index) =>
      variables[index]!.component !== 'host' && errors.some((error) => overlap(error, spans[index]!))
        ? encodeNonAscii(value)
        : value,
    );
    if (escaped.every((value, index) => value === written[index])) throw refusal(iri, variables);
    written = escaped;
  }
}

function valueOf(name: string, values: unknown): string {
  const given = Object(values) as Record<string, unknown>;
  // What every object inherits, such as `constructor`, is no value. A getter of the caller's class is one.
  const value = name in Object.prototype && !Object.hasOwn(given, name) ? undefined : given[name];
  if (value === undefined || value === null) throw wrongValue([name], 'is missing');
  if (value === '') throw wrongValue([name], 'is empty');
  if (typeof value === 'bigint' || (typeof value === 'number' && Number.isFinite(value))) return String(value);
  if (typeof value !== 'string') throw wrongValue([name], `is ${kindOf(value)}, not a string or a finite number`);
  // Escaping would turn each into U+FFFD, and so give different values the same IRI.
  if (/\p{Surrogate}/u.test(value)) throw wrongValue([name], 'has a lone surrogate, which UTF-8 cannot hold');
  return value;
}

/** Escaping is no way out, since `%2E%2E` is equivalent to `..` (RFC 3986 §6.2.2.2). */
function refuseDotSegments(text: string, spans: readonly Span[], variables: readonly Variable[]): void {
  const parts = split(text);
  const pathStart = startOf(parts, 'path');
  let next = 0;
  for (const { 0: segment, index } of parts.path.matchAll(/[^/]+/g)) {
    const names: string[] = [];
    for (; next < spans.length && spans[next]!.start < pathStart + index + segment.length; next++) {
      if (spans[next]!.start >= pathStart) names.push(variables[next]!.name);
    }
    if (names.length > 0 && ['.', '..'].includes(decodeComponent(segment))) {
      throw wrongValue(names, 'would make a dot segment, which leads to another path');
    }
  }
}

function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** Names the variables in the component that has the first error. */
function refusal(iri: IRI, variables: readonly Variable[]): TypeError {
  const error: Violation | undefined = iri.violations(false)[0];
  const cause = new IRIError(iri.toString(), error ? iri.violations() : iri.allViolations());
  const suspects = variables.filter(({ component }) => error === undefined || component === error.component);
  const names = suspects.map(({ name }) => name);
  return names.length > 0
    ? wrongValue(names, `gives an IRI with an error: ${cause.message}`, { cause })
    : new TypeError(`the template gives an IRI with an error: ${cause.message}`, { cause });
}

function wrongValue(names: readonly string[], problem: string, options?: ErrorOptions): TypeError {
  const listed = [...new Set(names)].map((name) => `{${name}}`).join(' or ');
  return new TypeError(`the value of ${listed} ${problem}`, options);
}
