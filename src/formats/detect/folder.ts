import { FORMATS } from '../index';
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
  ['xml', { accepts: isEvidentData }],
  ['ru', { accepts: (_, head) => resemblesSparql(head) }],
  ['list', { accepts: (_, head) => isListOfAddresses(head) }],
  ['lst', { accepts: (_, head) => isListOfAddresses(head) }],
  ['html', { contains: JSON_LD_SCRIPT }],
  ['htm', { contains: JSON_LD_SCRIPT }],
  ['yaml', { accepts: ({ format }) => format === 'yamlld' }],
  ['yml', { accepts: ({ format }) => format === 'yamlld' }],
]);

export function folderConditionOf(name: string): FolderCondition | undefined {
  return FOLDER_CONDITIONS.get(extensionOf(name));
}

/** Whether a file that is met in a folder is worth opening, going by its name. */
export function mayBeData(name: string): boolean {
  return formatOfName(name) !== undefined || folderConditionOf(name) !== undefined;
}

function isEvidentData({ format, evidence }: Detection, head: Head): boolean {
  if (evidence === 'guessed') return false;
  if (format === 'list') return isListOfAddresses(head);
  if (format === 'csv' || format === 'tsv') return hasAddressInMostRows(head);
  // A saved query or web page has a format of ours, but is not data.
  return FORMATS[format].family === 'json' || ['nquads', 'trig', 'n3', 'rdfxml', 'owlxml', 'jsonld'].includes(format);
}
