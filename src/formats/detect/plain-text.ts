import { looksLikeIri, mayHaveScheme } from '../../guess/iri-start';
import { isSentence, mayBeProse } from '../../guess/prose';
import type { Head } from './head';

const DELIMITERS = ['\t', ',', ';', '|'];
const QUOTED = /"[^"]*"/g;
/** A setting such as `home: …` or `home = …`. */
const SETTING = /^[\w.-]+\s*[:=]\s/;

function isText(line: string): boolean {
  return isSentence(line) || (SETTING.test(line) && !looksLikeIri(line));
}

/** A scheme may be anyone's own, so any `scheme:rest` without a space is taken for an entry too. */
function isEntry(line: string): boolean {
  return (looksLikeIri(line) || (mayHaveScheme(line) && !mayBeProse(line))) && !isText(line);
}

/** Most lines are IRIs, and hardly any is text of another kind. Half is enough if the others may be broken IRIs. */
export function isList(head: Head): boolean {
  const isBareWord = (line: string): boolean => !/\s/.test(line);
  const isAllEntries = head.share((line) => isEntry(line) || isBareWord(line)) === 1;
  return (head.share(isEntry) > 0.5 || (head.share(isEntry) === 0.5 && isAllEntries)) && head.share(isText) <= 0.1;
}

/** Most lines are plainly addresses. This is stricter than `isList`, which lets in `minecraft:stone`. */
export function isListOfAddresses(head: Head): boolean {
  return head.share((line) => looksLikeIri(line) && !isText(line)) > 0.5;
}

/** Prose, a log, source code or settings. One or two lines are too few to tell, and may be bad IRIs. */
export function isOtherText(head: Head): boolean {
  return head.lines.length > 2 && head.share((line) => !looksLikeIri(line) && isText(line)) > 0.5;
}

function cellsOf(line: string): string[] {
  return line.split(/[\t,;|]/).map((cell) => cell.replace(/^\s*"/, ''));
}

export function resemblesCsv(head: Head): boolean {
  const [first = ''] = head.lines;
  const hasHeader = !looksLikeIri(first) && !mayHaveScheme(first) && head.share(/[,;|]/) > 0.7;
  const hasIriAsLaterCell = (line: string): boolean => cellsOf(line).slice(1).some(looksLikeIri);
  return hasHeader || head.share(hasIriAsLaterCell) > 0.5 || head.share(/^"/) > 0.5 || /^sep=.\s/i.test(head.text);
}

/** Nearly all rows have as many cells as the first. */
export function hasEvenRows(head: Head): boolean {
  // The lines of a head are trimmed, which would drop a row's empty cells between tabs.
  const rows = head.text
    .replace(QUOTED, '_')
    .split(/[\r\n]+/, 100)
    .filter((row) => row.trim() !== '' && !/^(?:#|sep=)/i.test(row));
  return DELIMITERS.some((delimiter) => {
    const widths = rows.map((row) => row.split(delimiter).length);
    const even = widths.filter((width) => width === widths[0]);
    return even.length >= 0.9 * rows.length && even.some((width) => width > 1);
  });
}

export function hasAddressInMostRows(head: Head): boolean {
  return head.share((line) => cellsOf(line).some((cell) => looksLikeIri(cell) && !isText(cell))) >= 0.5;
}

const YAML_KEY = /^(?:[\p{L}_$][\p{L}\p{N}_$./-]{0,100}|"[^"]{1,100}"|'[^']{1,100}'):(?= |$)/u;
const YAML_MARK = /^(?:- |-$|---(?: |$)|\.{3}$|%YAML )/;

/**
 * Every line at the left margin is a key, an item or the mark of a document. In a list of broken IRIs, such as
 * `doi: 10.1000/1`, a line may look like a key too, but then it is the same key again, with nothing nested in it.
 */
export function resemblesYaml({ text, lines }: Head): boolean {
  const [first = ''] = lines;
  if (!YAML_KEY.test(first) && !YAML_MARK.test(first)) return false;
  if (lines.length === 1) return !looksLikeIri(first) && looksLikeIri(first.replace(YAML_KEY, ''));
  // The last line of a long text may be cut.
  const outer = text.match(/^[^\s#\]}].*(?=[\r\n])/gm)?.slice(0, lines.length) ?? [];
  if (!outer.every((line) => YAML_MARK.test(line) || (YAML_KEY.test(line) && !looksLikeIri(line)))) return false;
  const keys = outer.flatMap((line) => YAML_KEY.exec(line) ?? []);
  return outer.some((line) => YAML_MARK.test(line)) || new Set(keys).size === keys.length;
}
