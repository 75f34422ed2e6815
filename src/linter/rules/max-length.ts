import { plural } from '../../util/describe';
import type { LinterRule } from './rule';

/** No specification limits the length of an IRI, but some stores do. A namespace is judged in the names that use it. */
export const maxLength: LinterRule = {
  code: 'IRI_TOO_LONG',
  appliesTo: (settings) => settings.maxLength !== undefined,
  matches: 'irregular',
  create:
    ({ settings: { maxLength: limit = Infinity } }) =>
    ({ iri, role }) => {
      if (role !== 'term' || iri.length <= limit) return undefined;
      let [length, start] = [0, 0];
      for (const character of iri) if (++length <= limit) start += character.length;
      if (length <= limit) return undefined;
      return { message: `this IRI has ${plural(length, 'character')}, and the limit is ${limit}`, start };
    },
};
