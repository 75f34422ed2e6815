import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ViolationCode } from '../rules/codes.generated';
import { aCode, checkFactoryOptions, mergeOptions, type FactoryOptions } from '../rules/options';
import { Validator } from '../rules/validator';
import type { Severity } from '../rules/violation';
import { kindOf, textOfIRILike, type IRILike } from '../syntax/arguments';
import { isRecord, satisfying } from '../util/option-checks';
import { isComponents, NO_PARTS, withComponents, type IRIComponents } from './components';
import { IRIError } from './errors';
import { IRI } from './iri';
import { standardSchema } from './standard-schema';
import { compileTemplate, type IRITemplate, type TemplateVariable } from './template';

/** Makes IRIs and sets the rules that they are judged by. A factory never changes. */
export class IRIFactory {
  readonly #validator: Validator;
  #standard: StandardSchemaV1.Props<string, IRI> | undefined;

  /** @throws TypeError for an unknown key, code or level, naming the nearest right one. */
  constructor(options: FactoryOptions = {}) {
    this.#validator = new Validator(options);
  }

  /** RFC 3987, with the severities of Jena's factory of this name. */
  static iriImplementation(): IRIFactory {
    return new IRIFactory({ preset: 'iri' });
  }

  /** RFC 3986, with the severities of Jena's factory of this name. Unlike Jena's, it refuses non-ASCII. */
  static uriImplementation(): IRIFactory {
    return new IRIFactory({ preset: 'uri', conformance: 'uri' });
  }

  /** Absolute IRIs that are safe in RDF and XML, with the severities of Jena's factory of this name. */
  static semanticWebImplementation(): IRIFactory {
    return new IRIFactory({ preset: 'semanticWeb', requireScheme: true, sameSchemeRelative: ['file'] });
  }

  /** The lenient severities with which Jena itself reads RDF. */
  static jenaImplementation(): IRIFactory {
    return new IRIFactory({ preset: 'jena', requireScheme: true, sameSchemeRelative: ['file'] });
  }

  /** Makes the factory a Standard Schema from a string to an IRI. Its issues are the errors; warnings pass. */
  get '~standard'(): StandardSchemaV1.Props<string, IRI> {
    return (this.#standard ??= standardSchema((text) => this.create(text)));
  }

  /**
   * An IRI for any string, however wrong; for an IRI, a `URL` or an RDF/JS named node; or from components.
   * @throws TypeError for anything else.
   */
  create(source: IRILike | IRIComponents): IRI {
    return IRI.of(typeof source === 'string' ? source : this.#textOf(source), this.#validator);
  }

  /**
   * Like `create`, for callers who want a good IRI or none.
   * @throws IRIError if the IRI has an error; warnings pass.
   */
  construct(source: IRILike | IRIComponents): IRI {
    const iri = this.create(source);
    if (iri.hasViolation(false)) throw new IRIError(iri.toString(), iri.violations());
    return iri;
  }

  /**
   * A function that makes IRIs from a template of RFC 6570's level 1, such as `https://example.org/person/{name}`.
   * No value changes another part of the IRI or gives it an error. The function throws a `TypeError` that names the
   * variable if a value is missing or empty, would make a dot segment, or is wrong however it is escaped.
   * @throws TypeError for a malformed template, or one of a higher level.
   */
  template<Template extends string>(template: Template): IRITemplate<TemplateVariable<Template>> {
    return compileTemplate(template, this.#validator);
  }

  /** A new factory with these options on top of this one's. */
  with(options: FactoryOptions): IRIFactory {
    checkFactoryOptions(options, '');
    return new IRIFactory(mergeOptions(this.#validator.options, options));
  }

  /** The severity that this factory gives a code. */
  severityOf(code: ViolationCode): Severity {
    aCode(code, '');
    return this.#validator.settings.severityOf(code);
  }

  #textOf(source: unknown): string {
    const text = textOfIRILike(source);
    if (text !== undefined) return text;
    if (isRecord(source) && 'value' in source && !('termType' in source)) {
      throw new TypeError(`value: expected a string, but got ${kindOf(source.value)}`);
    }
    if (!isComponents(source)) {
      throw new TypeError(`expected a string, an IRI or an object of components, but got ${kindOf(source)}`);
    }
    return withComponents(NO_PARTS, source, this.#validator.settings.writesAscii);
  }
}

export const aFactory = satisfying('an IRIFactory', (value) => value instanceof IRIFactory);
