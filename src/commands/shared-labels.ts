import type { InputFormat } from '../formats';
import { quote } from '../util/describe';

/** What stands before the label of a blank node. In RDF/XML that is the end of `rdf:nodeID`, up to its quote. */
const MARKERS: Partial<Record<InputFormat, string>> = {
  ntriples: '_:',
  nquads: '_:',
  turtle: '_:',
  trig: '_:',
  jsonld: '_:',
  rdfxml: 'odeID=',
};

const IS_LABEL_BYTE = Array.from({ length: 256 }, (_, byte) => byte > 127 || /[\w.-]/.test(String.fromCharCode(byte)));
const DOT = 0x2e;
const BOM = /^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)$/;

/** Whether the "_:" at a position is the end of a prefix such as `ex_:`, and so begins no label. */
function endsPrefix(bytes: Buffer, at: number): boolean {
  if (bytes[at - 1] === DOT || !IS_LABEL_BYTE[bytes[at - 1]!]) return false;
  return at > 3 || !BOM.test(bytes.toString('latin1', 0, at));
}

/** The labels of one part, in a Bloom filter, so that memory is bounded. With a million, one in 100,000 is a false match. */
class Labels {
  static readonly #BITS = 2 ** 26;
  static readonly #PROBES = 5;
  count = 0;
  #bits: Uint8Array | undefined;

  /** Returns whether a label is here, by two hashes of it, and adds it if asked to. */
  has(first: number, second: number, adds = false): boolean {
    if (!this.#bits && !adds) return false;
    const bits = (this.#bits ??= new Uint8Array(Labels.#BITS / 8));
    let isKnown = true;
    for (let probe = 0; probe < Labels.#PROBES; probe++) {
      const bit = (first + Math.imul(probe, second)) >>> 6;
      isKnown &&= (bits[bit >> 3]! & (1 << (bit & 7))) !== 0;
      if (adds) bits[bit >> 3]! |= 1 << (bit & 7);
    }
    if (adds && !isKnown) this.count++;
    return isKnown;
  }
}

/** Beyond this many labels, a match may well be false. */
const MAX_SURE_LABELS = 1_000_000;

/** Looks for a blank node's label that both parts have. It searches their bytes, since most are never parsed. */
export class SharedLabels {
  /** What to tell the user, once such a label has been found. */
  note: string | undefined;
  readonly #labels = { passed: new Labels(), rejected: new Labels() };
  readonly #marker: string | undefined;

  constructor(format: InputFormat) {
    this.#marker = MARKERS[format];
  }

  /** Takes whole records of one part, in an encoding that extends ASCII. */
  add(part: 'passed' | 'rejected', bytes: Buffer): void {
    const marker = this.#marker;
    if (marker === undefined || this.note !== undefined) return;
    const [own, other] = [this.#labels[part], this.#labels[part === 'passed' ? 'rejected' : 'passed']];
    for (let at = bytes.indexOf(marker); at >= 0; at = bytes.indexOf(marker, at + 1)) {
      if (marker === '_:' && endsPrefix(bytes, at)) continue;
      const start = at + marker.length + (marker === '_:' ? 0 : 1);
      let end = start;
      while (IS_LABEL_BYTE[bytes[end]!]) end++;
      while (bytes[end - 1] === DOT) end--;
      if (end <= start) continue;
      let [first, second] = [0x811c9dc5, 0];
      for (at = start; at < end; at++) {
        first = Math.imul(first ^ bytes[at]!, 0x01000193);
        second = Math.imul((second ^ (second >>> 15)) + bytes[at]!, 0x85ebca6b);
      }
      first = Math.imul(first ^ (first >>> 16), 0xc2b2ae35);
      own.has(first, second, true);
      if (!other.has(first, second)) continue;
      const label = quote(`_:${bytes.toString('utf8', start, end)}`);
      const verb = other.count > MAX_SURE_LABELS ? 'may be' : 'is';
      this.note = `the blank node ${label} ${verb} in both the passed and the rejected records, so the two files must be loaded together`;
      return;
    }
  }
}
