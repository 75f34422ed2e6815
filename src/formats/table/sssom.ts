// A SSSOM table of mappings: https://mapping-commons.github.io/sssom/spec-formats-tsv/
// Its header is YAML in comment lines, whose `curie_map` declares the prefixes of the identifier columns.
import { beginsAsIri } from '../../guess/iri-start';
import { ValueSlicer, type Encode } from '../fields/value';
import { isString, valueOf, type Node } from '../json/tree';
import { readAsPlainJson } from '../jsonld/plain';
import { UndeclaredPrefixes } from '../prefixes';
import type { Position, Sink } from '../reader';
import { forwarding } from '../site-templates';
import { readYaml, yamlEncoderOf } from '../yaml';
import type { Cell } from './rows';
import { sssomName, yamlOfComments } from './sssom-header';

/** https://mapping-commons.github.io/sssom/spec-intro/#iri-prefixes */
const BUILT_IN_PREFIXES: Readonly<Record<string, string>> = {
  linkml: 'https://w3id.org/linkml/',
  owl: 'http://www.w3.org/2002/07/owl#',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  semapv: 'https://w3id.org/semapv/vocab/',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  sssom: 'https://w3id.org/sssom/',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
};

/** These make up the mapping itself. Early versions of the format allowed free text in the other identifier columns. */
const MAPPING_COLUMN = /^(?:(?:subject|predicate|object)_id|mapping_justification)$/;
const OTHER_IDENTIFIER_COLUMN = /^(?:(?:author|creator|reviewer|record)_id|(?:subject|object)_(?:source|match_field))$/;
const POSITIONS = new Map<string, Position>([
  ['subject_id', 'subject'],
  ['predicate_id', 'predicate'],
  ['object_id', 'object'],
]);
const ITEM = /[^|\s][^|]*/g;
const PREFIX = /^([A-Za-z_][\w.-]*):/;

/** Expands the identifiers of one table by the prefixes that its header declares. */
export class Sssom {
  readonly #namespaces = new Map(Object.entries(BUILT_IN_PREFIXES));
  readonly #undeclared: UndeclaredPrefixes;
  #hasCurieMap = false;

  constructor(private readonly sink: Sink) {
    this.#undeclared = new UndeclaredPrefixes(sink);
  }

  /** Reports the IRIs of the comment lines with which the file begins. */
  readHeader(comments: string): void {
    const { sink } = this;
    // Early tables have plain comments there, so a header that is not YAML is no error.
    const quietSink: Sink = { ...forwarding(sink), note: () => undefined, parseError: () => undefined };
    readYaml(yamlOfComments(comments), quietSink, (nodes, yamlSink) => {
      const curieMap = valueOf(nodes[0], 'curie_map');
      const declared = new Set<Node>(curieMap ? this.#declare(curieMap) : []);
      readAsPlainJson(nodes, yamlSink, {}, yamlEncoderOf, (token) => !declared.has(token));
    });
    if (!this.#hasCurieMap)
      sink.note('no curie_map could be read in this SSSOM table, so most identifiers are not expanded');
  }

  holdsIdentifiers(column: string): boolean {
    const name = sssomName(column);
    return MAPPING_COLUMN.test(name) || OTHER_IDENTIFIER_COLUMN.test(name);
  }

  /** Reports the identifiers in a cell, of which there may be several with "|" between them. */
  take(column: string, cell: Cell, encode: Encode | undefined): void {
    const slicer = new ValueSlicer(cell);
    const position = POSITIONS.get(sssomName(column));
    for (const { 0: written, index } of cell.text.matchAll(ITEM)) {
      // Spaces around a bar belong to the separator.
      const item = index + written.length < cell.text.length ? written.trimEnd() : written;
      const [head = '', prefix = ''] = PREFIX.exec(item) ?? [];
      const namespace = this.#namespaces.get(prefix) ?? (beginsAsIri(item) ? '' : undefined);
      if (head === '') continue;
      const { start: termStart, end: prefixEnd } = slicer.slice({ start: index, end: index + head.length });
      if (namespace !== undefined) {
        const localStart = namespace === '' ? index : index + head.length;
        const { start, end, text, escapes } = slicer.slice({ start: localStart, end: index + item.length });
        this.sink.iri({ iri: namespace + text, text, start, end, escapes, termStart, role: 'term', encode, position });
      } else if (this.#hasCurieMap && MAPPING_COLUMN.test(sssomName(column))) {
        this.#undeclared.report(head, { start: termStart, end: prefixEnd });
      }
    }
  }

  /** Returns the values that it has reported. */
  #declare(curieMap: Node): Node[] {
    if (curieMap.kind !== 'object') return [];
    this.#hasCurieMap = true;
    for (const { key, value } of curieMap.members) {
      if (!isString(value)) continue;
      const { text, start, end, escapes } = value;
      this.#namespaces.set(key.text, text);
      this.sink.iri({
        iri: text,
        text,
        start,
        end,
        escapes,
        role: 'namespace',
        prefix: key.text,
        encode: yamlEncoderOf(value),
      });
    }
    return curieMap.members.map(({ value }) => value);
  }
}
