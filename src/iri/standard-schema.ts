import type { StandardSchemaV1 } from '@standard-schema/spec';
import { kindOf } from '../syntax/arguments';
import type { IRI } from './iri';

/** https://standardschema.dev/schema */
export function standardSchema(create: (text: string) => IRI): StandardSchemaV1.Props<string, IRI> {
  return {
    version: 1,
    vendor: 'iri-factory',
    validate(value) {
      if (typeof value !== 'string') return { issues: [{ message: `expected a string, but got ${kindOf(value)}` }] };
      const iri = create(value);
      // The issues are copies, since a consumer may add a path to them.
      return iri.hasViolation(false)
        ? { issues: iri.violations(false).map((error) => ({ ...error })) }
        : { value: iri };
    },
  };
}
