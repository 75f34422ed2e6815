import type { IRI } from '../index';
import { visible } from '../util/describe';
import { element } from './dom';

export function formsOf(iri: IRI): HTMLElement[] {
  return [
    row('Repaired', 'repair()', iri.repair(), iri),
    row('Normalised', 'normalize()', iri.normalize(), iri),
    row('ASCII', 'toASCIIString()', iri.toASCIIString(), iri),
    row('Unicode', 'toUnicodeString()', iri.toUnicodeString(), iri),
  ];
}

export function formsAgainst(base: IRI, iri: IRI): HTMLElement[] {
  const target = base.resolve(iri);
  return [
    row('Resolved', 'base.resolve(iri)', target, iri),
    row('Relativized', 'base.relativize(resolved)', base.relativize(target), iri),
  ];
}

function row(title: string, call: string, form: IRI | string, original: IRI): HTMLElement {
  const text = form.toString();
  return element(
    'div',
    original.equals(text) ? { class: 'unchanged' } : {},
    element('dt', {}, element('span', {}, title), ' ', element('code', {}, call)),
    element('dd', { dir: 'ltr' }, element('code', {}, visible(text))),
  );
}
