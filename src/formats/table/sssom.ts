// A SSSOM table of mappings: https://mapping-commons.github.io/sssom/spec-formats-tsv/
// Its header is YAML in comment lines, whose `curie_map` declares the prefixes of the identifier columns.
import { beginsAsIri } from '../../guess/iri-start';
import { isProse } from '../../guess/prose';
import { isBlank } from '../../guess/values';
import type { Edit } from '../../util/edits';
import { findEscapes } from '../escape-list';
import { ValueSlicer, withEscapes, type Encode, type Value } from '../fields/value';
import { isString, valueOf, type Node } from '../json/tree';
import { readAsPlainJson } from '../jsonld/plain';
import { UndeclaredPrefixes } from '../prefixes';
import type { Position, Sink, TermWriter } from '../reader';
import { forwarding } from '../sinks';
import { readYaml, yamlEncoderOf } from '../yaml';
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
/** The other slots of the class `Mapping` whose range is `EntityReference`. */
const OTHER_IDENTIFIER_COLUMN =
  /^(?:(?:author|creator|reviewer|record|mapping_tool)_id|(?:subject|object)_(?:source|match_field|preprocessing)|mapping_source|curation_rule|issue_tracker_item)$/;
/** The slots that hold several identifiers or IRIs. In any other, a bar is part of the value. */
const MULTI_VALUED_COLUMN =
  /^(?:(?:author|creator|reviewer)_id|(?:subject|object)_(?:match_field|preprocessing)|curation_rule|see_also)$/;
const POSITIONS = new Map<string, Position>([
  ['subject_id', 'subject'],
  ['predicate_id', 'predicate'],
  ['object_id', 'object'],
]);
const ESCAPE = /\\[\\|]/g;
const ESCAPE_OR_BAR = /\\[\\|]|\||$/g;
const PREFIX = /^([A-Za-z_][\w.-]*):/;

/** Expands the identifiers of one table by the prefixes that its header declares. */
export class Sssom {
  readonly #namespaces = new Map(Object.entries(BUILT_IN_PREFIXES));
  readonly #undeclared: UndeclaredPrefixes;
  #hasCurieMap = false;
  #isBarNoted = false;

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

  /** The values in a cell, or `undefined` if its column has only one to a cell. */
  valuesIn(column: string, cell: Value): Value[] | undefined {
    if (!MULTI_VALUED_COLUMN.test(sssomName(column))) return undefined;
    const slicer = new ValueSlicer(cell);
    const values: Value[] = [];
    let from = 0;
    for (const { 0: mark, index } of cell.text.matchAll(ESCAPE_OR_BAR)) {
      if (mark.length > 1) continue;
      // Spaces around a bar belong to the separator.
      const written = cell.text.slice(from, index);
      const start = from > 0 ? index - written.trimStart().length : 0;
      const end = mark === '|' ? from + written.trimEnd().length : index;
      if (!isBlank(written)) values.push(withEscapes(slicer.slice({ start, end }), findEscapedBars));
      from = index + 1;
    }
    return values;
  }

  /** Reports a value of a column of identifiers. */
  take(column: string, value: Value, encode: Encode | undefined): void {
    const name = sssomName(column);
    const item = value.text.trimStart();
    const [head = '', prefix = ''] = PREFIX.exec(item) ?? [];
    const isMapping = MAPPING_COLUMN.test(name);
    const isFullIri = beginsAsIri(item) && (isMapping || !isProse(item));
    const namespace = this.#namespaces.get(prefix) ?? (isFullIri ? '' : undefined);
    if (head === '' || (namespace === undefined && !isMapping)) return;

    const slicer = new ValueSlicer(value);
    const index = value.text.length - item.length;
    const { start: termStart, end: prefixEnd } = slicer.slice({ start: index, end: index + head.length });
    if (namespace === undefined) {
      if (this.#hasCurieMap) this.#undeclared.report(head, { start: termStart, end: prefixEnd });
      return;
    }
    const localStart = namespace === '' ? index : index + head.length;
    const { start, end, text, escapes } = slicer.slice({ start: localStart, end: value.text.length });
    // A bare bar in a column of single values was most likely meant to separate two, and escaping it would join them.
    const mayBeSeveral = text.includes('|') && !MULTI_VALUED_COLUMN.test(name);
    if (mayBeSeveral && !this.#isBarNoted) {
      this.#isBarNoted = true;
      this.sink.note(`SSSOM allows one value in ${name}, so "|" separates nothing there; give each its own row`);
    }
    this.sink.iri({
      iri: namespace + text,
      text,
      start,
      end,
      escapes,
      termStart,
      role: 'term',
      encode: mayBeSeveral ? undefined : encode,
      writer: encode && !mayBeSeveral && namespace !== '' ? curieWriter(encode) : undefined,
      position: POSITIONS.get(name),
      isRdfTerm: true,
    });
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
        isRdfTerm: true,
        encode: yamlEncoderOf(value),
      });
    }
    return curieMap.members.map(({ value }) => value);
  }
}

function findEscapedBars(text: string): Edit[] {
  return findEscapes(text, { start: 0, end: text.length }, ESCAPE, (escape) => escape.charAt(1));
}

function curieWriter(encode: Encode): TermWriter {
  return {
    local: encode,
    prefixed: (prefix, local) => encode(`${prefix}:${local}`),
    limit: 'SSSOM needs a prefix for the new IRI, and the curie_map has none',
  };
}
