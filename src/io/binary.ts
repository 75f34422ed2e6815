import { FORMATS, type InputFormat } from '../formats';
import { FatalInputError } from '../formats/reader';
import { looksLikeIri } from '../guess/iri-start';

/** Files that are not text, by their first bytes read as Latin-1. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^\x04\x22\x4D\x18/, 'this is compressed with lz4; unpack it in a pipe: lz4 -dc FILE | iri-lint -'],
  [
    /^[^]{257}ustar[\0 ]/,
    'this is a tar archive, which is read only from a file with a name such as *.tar or *.tar.gz',
  ],
  [/^7z\xBC\xAF\x27\x1C/, 'this is a 7z archive; unpack it'],
  [
    /^PK\x03\x04[^]{26}mimetype[^]{0,40}application\/vnd\.oasis\.opendocument\.spreadsheet/,
    'this is an OpenDocument spreadsheet (.ods); save it as .xlsx or CSV',
  ],
  [
    /^PK\x03\x04/,
    'this is a zip archive or a spreadsheet; save a spreadsheet as a file named *.xlsx, and an archive as one named *.zip',
  ],
  [
    /^\xD0\xCF\x11\xE0/,
    'this is a binary Office file, such as .xls or a workbook with a password; save it as .xlsx or CSV, without one',
  ],
  [/^%PDF-/, 'this is a PDF document, not text'],
  [/^\$HDT/, 'this is HDT, which iri-lint does not read; convert it to N-Triples'],
  [/^(?:\xFF\xFE\0\0|\0\0\xFE\xFF)/, 'this is UTF-32, which is not read; save it as UTF-8'],
];

const SAMPLE_LENGTH = 4096;
/** Control characters but for white space, ESC and the end-of-file mark of DOS. */
const CONTROL = /[\0-\x08\x0E-\x19\x1C-\x1F]/g;
/** Binary data has a control character sooner than this. */
const MIN_TEXT_LENGTH = 16;

/** Text may begin with the same four letters, but not with the bytes that follow them in Parquet. */
export function isParquet(head: Buffer, expected: InputFormat | undefined): boolean {
  return (expected === 'parquet' ? /^PAR[1E]/ : /^PAR1\x15|^PARE[^]{0,3}\0/).test(head.toString('latin1', 0, 8));
}

export function isZip(head: Buffer): boolean {
  return head.toString('latin1', 0, 4) === 'PK\x03\x04';
}

export function notOfFormat(format: InputFormat): FatalInputError {
  return new FatalInputError(`this is not ${FORMATS[format].title}, or its beginning is damaged`);
}

export function refuseKnownBinary(head: Buffer): void {
  const start = head.toString('latin1', 0, 512);
  const message = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (message) throw new FatalInputError(message);
}

/** An RDF literal may hold any control character, so a file that begins as text is never taken for binary. */
export function refuseOtherBinary(head: string, expected: InputFormat | undefined): void {
  const sample = head.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(CONTROL)?.length ?? 0;
  if (controls > 1 && controls > sample.length / 25 && !isText(sample.slice(0, sample.search(CONTROL)))) {
    throw expected && FORMATS[expected].isBinary
      ? notOfFormat(expected)
      : new FatalInputError('this is a binary file, not text');
  }
}

function isText(start: string): boolean {
  return start.isWellFormed() && (start.length >= MIN_TEXT_LENGTH || /["'#]/.test(start) || looksLikeIri(start));
}
