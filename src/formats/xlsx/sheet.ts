// A worksheet's cells and hyperlinks (ECMA-376 part 1, §18.3.1).
import { beginsWithHost } from '../../guess/hosts';
import { mayHaveScheme } from '../../guess/iri-start';
import { detached } from '../../util/strings';
import type { OnNote } from '../reader';
import type { StoredCell } from '../table/stored-table';
import { damagedWorkbook, isRunOfText, unescapedString, type Attributes, type PartHandler } from './part';

/** The last column that the format allows is XFD. */
const MAX_COLUMNS = 16_384;
/** A hyperlink that covers a larger range counts only in its first cell. */
const MAX_LINKED_CELLS = 1000;
/** Past so many cells with a hyperlink, any range counts only in its first cell, since a short tag can stand for many. */
const MAX_LINKS_WITH_RANGES = 1_000_000;

const LINK_FORMULA = /^\s*=?\s*HYPERLINK\s*\(\s*(?:"((?:[^"]|"")*)"\s*[,;)])?/i;
const LOCAL_FILE = /^(?:file:|[a-z]:[/\\])/i;

interface CellAddress {
  readonly row: number;
  /** From 0. */
  readonly index: number;
}

/** Reads a reference such as `B7`. */
function addressOf(reference: string): CellAddress {
  const [, letters = '', digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,8})$/.exec(reference.toUpperCase()) ?? [];
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  if (column < 1 || column > MAX_COLUMNS) throw damagedWorkbook('a cell has no valid address');
  return { row: Number(digits), index: column - 1 };
}

/** A spreadsheet writes the path of a local file in its own way, which is no IRI and which its user cannot change. */
function asAddress(target: string, note: OnNote): string {
  if (target === '' || target.startsWith('#')) return '';
  if (!LOCAL_FILE.test(target) && (mayHaveScheme(target) || beginsWithHost(target))) return target.toWellFormed();
  note('hyperlinks to local files are not checked');
  return '';
}

/** A sheet's hyperlinks. The sheet lists them after all its cells, so they are collected in a reading of their own. */
export class Hyperlinks implements PartHandler {
  readonly #byRow = new Map<number, Map<number, string>>();
  #count = 0;

  /** `targets` are those of the sheet's relationships, by their identifiers. */
  constructor(
    private readonly targets: ReadonlyMap<string, string>,
    private readonly note: OnNote,
  ) {}

  open(name: string, attribute: Attributes, parent: string | undefined): void {
    if (name !== 'hyperlink' || parent !== 'hyperlinks') return;
    const target = asAddress(this.targets.get(attribute('id') ?? '') ?? '', this.note);
    // Excel keeps the fragment apart from the rest.
    const location = attribute('location');
    const link = target && location ? detached(`${target}#${unescapedString(location)}`) : target;
    const [first, last = first] = (attribute('ref') ?? '').split(':').map(addressOf) as [CellAddress, CellAddress?];
    const area = (last.row - first.row + 1) * (last.index - first.index + 1);
    const end = area > 0 && area <= MAX_LINKED_CELLS && this.#count < MAX_LINKS_WITH_RANGES ? last : first;
    for (let row = first.row; row <= end.row; row++) {
      const links = this.#byRow.get(row) ?? new Map<number, string>();
      this.#byRow.set(row, links);
      // One link has one finding, at its first cell.
      for (let index = first.index; index <= end.index; index++, this.#count++) {
        links.set(index, row === first.row && index === first.index ? link : '');
      }
    }
  }

  /** The numbers of the rows that have a link, from the last to the first. */
  rowsBackwards(): number[] {
    return [...this.#byRow.keys()].sort((a, b) => b - a);
  }

  /** The cells of one of those rows with their links. A link need not have a cell. */
  linked(row: number, cells: readonly StoredCell[]): StoredCell[] {
    const byIndex = new Map(cells.map((cell) => [cell.index, cell]));
    for (const [index, link] of this.#byRow.get(row)!) {
      const cell = byIndex.get(index);
      byIndex.set(index, { row, index, text: cell?.text ?? '', link: link || (cell?.link ?? '') });
    }
    return [...byIndex.values()].sort((a, b) => a.index - b.index);
  }
}

/** Collects the cells of a sheet's finished rows in `batch`, from which they may be taken at any time. */
export class SheetHandler implements PartHandler {
  readonly batch: StoredCell[] = [];
  readonly #linkedRows: number[];
  #number = 0;
  #cells: StoredCell[] = [];
  #index = -1;
  #type: string | undefined;
  #value = '';
  #formula: string | undefined;
  /** A formula that is filled down is written only in its first cell. These are the ones that make a hyperlink. */
  readonly #sharedLinks = new Set<string>();
  #sharedId: string | undefined;

  constructor(
    private readonly strings: readonly string[],
    private readonly links: Hyperlinks,
    private readonly note: OnNote,
  ) {
    this.#linkedRows = links.rowsBackwards();
  }

  open(name: string, attribute: Attributes, parent: string | undefined): boolean {
    if (name === 'row' && parent === 'sheetData') {
      this.#number = Number(attribute('r') ?? this.#number + 1);
      if (!Number.isInteger(this.#number) || this.#number < 1) throw damagedWorkbook('a row has no valid number');
      [this.#cells, this.#index] = [[], -1];
    } else if (name === 'c' && parent === 'row') {
      const reference = attribute('r');
      this.#index = reference === undefined ? this.#index + 1 : addressOf(reference).index;
      if (this.#index >= MAX_COLUMNS || this.#cells.length >= MAX_COLUMNS) throw damagedWorkbook('a row is too long');
      this.#type = attribute('t');
      this.#value = '';
      this.#formula = undefined;
    } else if (name === 'f' && parent === 'c') {
      this.#formula = '';
      this.#sharedId = attribute('si');
      return true;
    }
    return this.#type === 'inlineStr' ? isRunOfText(name, parent) : name === 'v' && parent === 'c';
  }

  text(text: string, name: string): void {
    if (name === 'f') this.#formula = text;
    else this.#value += text;
  }

  close(name: string): void {
    if (name === 'c') this.#endCell();
    else if (name === 'row') this.#endRow(this.#number, this.#cells);
    else if (name === 'sheetData') this.#endRow(Infinity, []);
  }

  /** Any earlier rows that have only links come first. */
  #endRow(row: number, cells: readonly StoredCell[]): void {
    const { batch, links } = this;
    const linked = this.#linkedRows;
    while ((linked.at(-1) ?? Infinity) < row) batch.push(...links.linked(linked.pop()!, []));
    batch.push(...(linked.at(-1) === row ? links.linked(linked.pop()!, cells) : cells));
  }

  #endCell(): void {
    const text = this.#textOfCell();
    const link = this.#formula === undefined ? undefined : this.#linkOf(this.#formula);
    if (this.#formula !== undefined && this.#value === '' && this.#type !== 'str' && !link) {
      this.note('some formulas have no stored value, and are not checked; a spreadsheet stores it on saving');
    }
    if (text !== '' || link) this.#cells.push({ row: this.#number, index: this.#index, text, link });
  }

  #textOfCell(): string {
    const value = this.#value;
    // An error, such as #N/A, is the lack of a value.
    if (value === '' || this.#type === 'e') return '';
    if (this.#type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    if (this.#type !== 's') return unescapedString(value);
    const text = this.strings[Number(value)];
    if (text === undefined) throw damagedWorkbook('a cell refers to a string that is missing');
    return text;
  }

  /** The stored value of `HYPERLINK(target, label)` is its label, and the target is known only if it is written out. */
  #linkOf(formula: string): string | undefined {
    const match = LINK_FORMULA.exec(formula);
    if (match && this.#sharedId !== undefined) this.#sharedLinks.add(this.#sharedId);
    if (!match) return formula === '' && this.#sharedLinks.has(this.#sharedId ?? '') ? '' : undefined;
    if (match[1] !== undefined) return asAddress(unescapedString(match[1]).replaceAll('""', '"'), this.note);
    this.note('where a HYPERLINK formula works out its target, only the text that it shows is checked');
    return '';
  }
}
