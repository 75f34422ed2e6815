import { formatOfName, HEAD_LENGTH, type Evidence } from '../formats/detect';
import { isParquet, isZip } from '../io/binary';
import { chunksOf } from '../io/chunks';
import { canWrite, UTF8, type Codec } from '../io/codecs';
import { detectText, type TextSource } from '../io/text-source';
import { element } from './dom';

/** A text field that holds much more makes the page slow. */
const MAX_FILE_SIZE = 5 * 2 ** 20;
/** The browser needs the address only until the download has begun. */
const DOWNLOAD_START_MS = 60_000;
const ONLY_TEXT =
  'This page reads only text. The iri-lint command also reads compressed files, archives, Parquet and workbooks';

/** How a text was stored. It is saved in the same way. */
export interface Encoding {
  readonly codec: Codec;
  readonly evidence: Evidence;
}

export const TYPED: Encoding = { codec: UTF8, evidence: 'stated' };

/** Decodes a file as the command does, and keeps any BOM. It throws an error for the user if the file is not text. */
export async function readFile(file: File): Promise<{ text: string; encoding: Encoding }> {
  if (file.size > MAX_FILE_SIZE) {
    throw new Error(`it is larger than ${MAX_FILE_SIZE / 2 ** 20} MB. The iri-lint command reads any size`);
  }
  const source = sourceOf(file.name, Buffer.from(await file.arrayBuffer()));
  const chunks: Buffer[] = [];
  for await (const chunk of source.bytes) chunks.push(chunk);
  const decode = source.codec.decoder();
  return {
    text: source.bom + decode(Buffer.concat(chunks)) + decode(),
    encoding: { codec: source.codec, evidence: source.encodingEvidence },
  };
}

function sourceOf(name: string, bytes: Buffer): TextSource {
  if (isZip(bytes) || isParquet(bytes, formatOfName(name))) throw new Error(`it is not text. ${ONLY_TEXT}`);
  const head = bytes.subarray(0, HEAD_LENGTH);
  try {
    return detectText(name, head, chunksOf(bytes), {}, () => undefined);
  } catch {
    // Text in an unknown format is opened all the same, so that the user can choose its format.
    try {
      return detectText(name, head, chunksOf(bytes), { inputFormat: 'csv' }, () => undefined);
    } catch (error) {
      throw new Error(`${(error as Error).message}. ${ONLY_TEXT}`, { cause: error });
    }
  }
}

/** Throws an error for the user if the encoding cannot hold the text. */
export function saveFile(name: string, text: string, { codec }: Encoding): void {
  if (!codec.encode || !canWrite(codec, text)) {
    throw new Error(`this text cannot be written in ${codec.name}. Copy it into an editor, and save it as UTF-8`);
  }
  // With a text type, the browser may add ".txt" to the name.
  const href = URL.createObjectURL(
    new Blob([new Uint8Array(codec.encode(text))], { type: 'application/octet-stream' }),
  );
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
}

/** Calls back with a file that is dropped anywhere on the page. Dragged text is left to the browser. */
export function onFileDrop(callback: (file: File) => void): void {
  const showTarget = (isShown: boolean): boolean => document.body.classList.toggle('dropping', isShown);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    showTarget(true);
  });
  addEventListener('dragleave', () => showTarget(false));
  addEventListener('drop', (event) => {
    showTarget(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    callback(file);
  });
}
