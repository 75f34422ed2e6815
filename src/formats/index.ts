/* eslint-disable @typescript-eslint/no-require-imports -- a reader is loaded only when its format is met */
import type { CreateReader } from './reader';

/** A format that IRIs are read from. */
export type InputFormat =
  | 'list'
  | 'ntriples'
  | 'nquads'
  | 'turtle'
  | 'trig'
  | 'rdfxml'
  | 'jsonld'
  | 'csv'
  | 'tsv'
  | 'json'
  | 'jsonl'
  | 'sparql'
  | 'n3'
  | 'owl-functional'
  | 'owl-manchester'
  | 'owlxml'
  | 'yaml'
  | 'yamlld'
  | 'parquet'
  | 'xlsx'
  | 'html'
  | 'xml';

export interface Format {
  readonly title: string;
  readonly extensions: readonly string[];
  /** `plain` text may be in any encoding; `rdf` is held to level `rdf`. */
  readonly family: 'plain' | 'json' | 'rdf';
  /** Made of records that stand alone, so that some can be taken out. */
  readonly hasRecords?: true;
  /** Relative references are resolved, against the file's own URL if need be. */
  readonly hasBase?: true;
  /** Stored as rows and cells rather than as text. It is read, and never written. */
  readonly isBinary?: true;
  /** The option that names the fields to read. */
  readonly fields?: 'columns' | 'keys';
  readonly load: () => CreateReader;
}

// prettier-ignore
export const FORMATS: Readonly<Record<InputFormat, Format>> = {
  list:     { title: 'a list',     family: 'plain', extensions: ['list', 'lst', 'urls', 'uris'], hasRecords: true, load: () => (require('./list') as typeof import('./list')).createReader },
  ntriples: { title: 'N-Triples',  family: 'rdf',   extensions: ['nt', 'ntriples'], hasRecords: true, load: () => (require('./turtle') as typeof import('./turtle')).createNTriplesReader },
  nquads:   { title: 'N-Quads',    family: 'rdf',   extensions: ['nq', 'nquads'], hasRecords: true, load: () => (require('./turtle') as typeof import('./turtle')).createNQuadsReader },
  turtle:   { title: 'Turtle',     family: 'rdf',   extensions: ['ttl', 'turtle', 'ttls', 'shacl'], hasRecords: true, hasBase: true, load: () => (require('./turtle') as typeof import('./turtle')).createTurtleReader },
  trig:     { title: 'TriG',       family: 'rdf',   extensions: ['trig'], hasRecords: true, hasBase: true, load: () => (require('./turtle') as typeof import('./turtle')).createTrigReader },
  rdfxml:   { title: 'RDF/XML',    family: 'rdf',   extensions: ['rdf', 'owl', 'rdfs', 'rdfxml'], hasRecords: true, hasBase: true, load: () => (require('./rdfxml') as typeof import('./rdfxml')).createReader },
  jsonld:   { title: 'JSON-LD',    family: 'rdf',   extensions: ['jsonld'], hasRecords: true, hasBase: true, fields: 'keys', load: () => (require('./jsonld') as typeof import('./jsonld')).createReader },
  csv:      { title: 'CSV',        family: 'plain', extensions: ['csv'], hasRecords: true, fields: 'columns', load: () => (require('./table') as typeof import('./table')).createCsvReader },
  tsv:      { title: 'TSV',        family: 'plain', extensions: ['tsv', 'tab'], hasRecords: true, fields: 'columns', load: () => (require('./table') as typeof import('./table')).createTsvReader },
  json:     { title: 'JSON',       family: 'json',  extensions: ['json', 'geojson'], hasRecords: true, fields: 'keys', load: () => (require('./json') as typeof import('./json')).createJsonReader },
  jsonl:    { title: 'JSON Lines', family: 'json',  extensions: ['jsonl', 'ndjson'], hasRecords: true, fields: 'keys', load: () => (require('./json') as typeof import('./json')).createJsonLinesReader },
  sparql:   { title: 'SPARQL',     family: 'rdf',   extensions: ['rq', 'ru', 'sparql'], hasBase: true, load: () => (require('./turtle-like') as typeof import('./turtle-like')).createSparqlReader },
  n3:       { title: 'N3',         family: 'rdf',   extensions: ['n3'], hasBase: true, load: () => (require('./turtle-like') as typeof import('./turtle-like')).createN3Reader },
  'owl-functional': { title: 'OWL functional syntax', family: 'rdf', extensions: ['ofn'], load: () => (require('./turtle-like') as typeof import('./turtle-like')).createOwlFunctionalReader },
  'owl-manchester': { title: 'OWL Manchester syntax', family: 'rdf', extensions: ['omn'], load: () => (require('./turtle-like') as typeof import('./turtle-like')).createOwlManchesterReader },
  owlxml:   { title: 'OWL/XML',    family: 'rdf',   extensions: ['owx'], hasBase: true, load: () => (require('./owlxml') as typeof import('./owlxml')).createReader },
  yaml:     { title: 'YAML',       family: 'json',  extensions: ['yaml', 'yml', 'yarrrml'], fields: 'keys', load: () => (require('./yaml') as typeof import('./yaml')).createYamlReader },
  yamlld:   { title: 'YAML-LD',    family: 'rdf',   extensions: ['yamlld'], hasBase: true, fields: 'keys', load: () => (require('./yaml') as typeof import('./yaml')).createYamlLdReader },
  html:     { title: 'HTML',       family: 'rdf',   extensions: ['html', 'htm'], hasBase: true, fields: 'keys', load: () => (require('./html') as typeof import('./html')).createReader },
  parquet:  { title: 'Parquet',    family: 'plain', extensions: ['parquet', 'parq'], isBinary: true, fields: 'columns', load: () => (require('./table/stored-table') as typeof import('./table/stored-table')).createReader },
  xlsx:     { title: 'a workbook', family: 'plain', extensions: ['xlsx', 'xlsm'], isBinary: true, fields: 'columns', load: () => (require('./table/stored-table') as typeof import('./table/stored-table')).createReader },
  xml:      { title: 'XML',        family: 'json',  extensions: ['xml', 'rss', 'atom'], fields: 'keys', load: () => (require('./plain-xml') as typeof import('./plain-xml')).createReader },
};

export const INPUT_FORMATS = Object.keys(FORMATS) as InputFormat[];
export const TEXT_FORMATS = INPUT_FORMATS.filter((format) => !FORMATS[format].isBinary);
