import { FORMATS, type InputFormat } from '../index';
import type { Head } from './head';
import type { Detection } from './index';
import { extensionOf, formatOfName } from './names';
import { hasAddressInMostRows, isListOfAddresses } from './plain-text';
import { resemblesSparql } from './turtle-like';

/** What a file that is met in a folder must be like to count as data. It must also read without a syntax error. */
export interface FolderCondition {
  readonly accepts?: (detection: Detection, head: Head) => boolean;
  /** Must match somewhere in the whole text, and within 1,000 characters. It has no `g` flag. */
  readonly contains?: RegExp;
}

const JSON_LD_SCRIPT = /<script\s[^<>]{0,900}application\/ld\+json/i;

/** By extension, for those that many files have which are not data. A file that the user names is always read. */
const FOLDER_CONDITIONS: ReadonlyMap<string, FolderCondition> = new Map<string, FolderCondition>([
  ['txt', { accepts: isEvidentData }],
  ['xml', { accepts: (detection, head) => detection.format === 'xml' || isEvidentData(detection, head) }],
  ['ru', { accepts: (_, head) => resemblesSparql(head) }],
  ['list', { accepts: (_, head) => isListOfAddresses(head) }],
  ['lst', { accepts: (_, head) => isListOfAddresses(head) }],
  ['html', { contains: JSON_LD_SCRIPT }],
  ['htm', { contains: JSON_LD_SCRIPT }],
  ['yaml', {}],
  ['yml', {}],
]);

/**
 * The kinds of file that can fail a job when they are met in a folder or an archive. Never add to these: a folder that
 * passes today may hold a file of any other kind, and an upgrade must not fail it.
 */
const ENFORCED_EXTENSIONS: ReadonlySet<string> = new Set(
  `list lst urls uris txt csv tsv tab json jsonl ndjson nt ntriples nq nquads ttl turtle ttls trig n3 rq ru sparql
   rdf owl rdfs rdfxml xml ofn omn owx jsonld yamlld yaml yml html htm zip`.split(/\s+/),
);
/** These share their extensions with enforced formats, as plain YAML does with YAML-LD. */
const UNENFORCED_FORMATS: readonly InputFormat[] = ['yaml', 'xml'];

/** Whether a file of this kind can fail a job although nobody named it. Its format may not be known yet. */
export function isEnforcedKind(name: string, format?: InputFormat): boolean {
  return ENFORCED_EXTENSIONS.has(extensionOf(name)) && !(format && UNENFORCED_FORMATS.includes(format));
}

export function folderConditionOf(name: string): FolderCondition | undefined {
  return FOLDER_CONDITIONS.get(extensionOf(name));
}

/** Whether a file that is met in a folder is worth opening, going by its name. */
export function mayBeData(name: string): boolean {
  return formatOfName(name) !== undefined || folderConditionOf(name) !== undefined;
}

function isEvidentData({ format, evidence }: Detection, head: Head): boolean {
  if (evidence === 'guessed' || format === 'xml') return false;
  if (format === 'list') return isListOfAddresses(head);
  if (format === 'csv' || format === 'tsv') return hasAddressInMostRows(head);
  // A saved query or web page has a format of ours, but is not data.
  return FORMATS[format].family === 'json' || ['nquads', 'trig', 'n3', 'rdfxml', 'owlxml', 'jsonld'].includes(format);
}
