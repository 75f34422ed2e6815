// A quick look at each file tells whether a run has an ontology. If it has none, no file is parsed twice.
import type { Configuration } from '../config/configuration';
import type { InputFormat } from '../formats';
import { formatOfName, HEAD_LENGTH } from '../formats/detect';
import { chunksOf, peek, type Chunks } from '../io/chunks';
import { compressionOf, decompressed } from '../io/compression';
import { detectEncoding } from '../io/encoding';
import { isArchive } from '../io/folder';
import { withArchiveMembers, type FindOptions, type InputFile } from '../io/input-files';
import { isUtf16, type Decode } from '../io/codecs';
import { canDefine } from '../linter/project/contribution';
import { hasHeaderWord } from '../linter/project/names';

/** A file without a header in this many bytes is data. If it is longer, it is left out of the index. */
export const MAX_DATA_LENGTH = 4 * 2 ** 20;
export const MAX_ONTOLOGY_LENGTH = 32 * 2 ** 20;
const MAX_WORD_LENGTH = 20;
/** A compressed file is taken to hold this many times its size. */
const COMPRESSION_RATIO = 8;

const NEVER_RDF: ReadonlySet<InputFormat> = new Set(['list', 'jsonl', 'csv', 'parquet']);

export interface Preview {
  /** For a stream, one that gives again what was read of it. */
  readonly inputFile: InputFile;
  /** Whether it has a word that may declare an ontology or a concept scheme. */
  readonly hasHeader: boolean;
  /** In bytes. It is an estimate for a compressed file, and `Infinity` for a stream that has not ended. */
  readonly length: number;
}

export function hasOntology(previews: readonly Preview[], configuration: Configuration): boolean {
  return configuration.vocabularyContributions.length > 0 || previews.some(({ hasHeader }) => hasHeader);
}

export function isRdfByName(name: string, configuration: Configuration): boolean {
  const format = configuration.settingsFor(name).inputFormat ?? formatOfName(name);
  return format !== undefined && format !== 'html' && canDefine(format);
}

/** Gives `undefined` for a file that cannot be RDF or SSSOM, and for an archive. */
export async function preview(inputFile: InputFile, configuration: Configuration): Promise<Preview | undefined> {
  const { name, stats } = inputFile;
  const format = configuration.settingsFor(name).inputFormat ?? formatOfName(name);
  if ((format && NEVER_RDF.has(format)) || isArchive(name)) return undefined;
  if (inputFile.isStream) return previewOfStream(inputFile);
  const size = stats?.size ?? inputFile.statedSize;
  if (size === undefined) return inputFile.path === undefined ? undefined : { inputFile, hasHeader: false, length: 0 };
  if (format === 'tsv' || format === 'sparql') return { inputFile, hasHeader: false, length: size };
  return previewOfBytes(inputFile, size);
}

async function previewOfBytes(inputFile: InputFile, size: number): Promise<Preview> {
  let length = size;
  try {
    const [head, raw] = await peek(inputFile.open(), HEAD_LENGTH);
    const compression = compressionOf(head);
    if (compression) length *= COMPRESSION_RATIO;
    const limit = compression && length > MAX_DATA_LENGTH ? HEAD_LENGTH : MAX_DATA_LENGTH;
    const content = compression ? decompressed(raw, compression) : raw;
    return { inputFile, hasHeader: await hasHeaderWithin(content, limit), length };
  } catch {
    // The failure is reported when the file is checked.
    return { inputFile, hasHeader: false, length };
  }
}

/**
 * Each member must be read before the next is asked for, since a tar archive is read in order. A large archive is left
 * out, as it would be decompressed once more only to be found a dump of data.
 */
export async function* previewsOfMembers(
  inputFiles: readonly InputFile[],
  configuration: Configuration,
  options: FindOptions,
): AsyncGenerator<Preview> {
  const archives = inputFiles.filter(
    ({ name, stats }) => isArchive(name) && stats && stats.size <= MAX_ONTOLOGY_LENGTH,
  );
  for await (const member of withArchiveMembers(archives, { ...options, note: () => undefined })) {
    const previewed = await preview(member, configuration);
    if (previewed) yield previewed;
  }
}

export async function someHasHeader(previews: AsyncIterable<Preview>): Promise<boolean> {
  for await (const { hasHeader } of previews) if (hasHeader) return true;
  return false;
}

/** A stream is held in memory if it is short, or begins with a header and is within the limit. */
async function previewOfStream(inputFile: InputFile): Promise<Preview> {
  let hasEnded = false;
  async function* watched(): Chunks {
    yield* inputFile.open();
    hasEnded = true;
  }
  let head: Buffer;
  let whole: Chunks;
  try {
    [head, whole] = await peek(watched(), HEAD_LENGTH);
  } catch (error) {
    const open = (): never => {
      throw error;
    };
    return { inputFile: { ...inputFile, open }, hasHeader: false, length: Infinity };
  }
  const hasHeader = hasHeaderWord(decoderFor(head)(head));
  if (hasHeader && !hasEnded) [head, whole] = await peek(whole, MAX_ONTOLOGY_LENGTH + 1);
  if (!hasEnded) return { inputFile: { ...inputFile, open: () => whole }, hasHeader, length: Infinity };
  return previewOfBytes({ ...inputFile, open: () => chunksOf(head) }, head.length);
}

async function hasHeaderWithin(content: Chunks, limit: number): Promise<boolean> {
  let decode: Decode | undefined;
  let searched = 0;
  let recent = '';
  for await (const chunk of content) {
    decode ??= decoderFor(chunk);
    recent = recent.slice(-MAX_WORD_LENGTH) + decode(chunk.subarray(0, limit - searched));
    if (hasHeaderWord(recent)) return true;
    if ((searched += chunk.length) >= limit) break;
  }
  return false;
}

/** The words are ASCII, so every encoding but UTF-16 can be read as Latin-1, which is the quickest. */
function decoderFor(head: Buffer): Decode {
  const { codec } = detectEncoding(head.subarray(0, HEAD_LENGTH));
  return isUtf16(codec) ? codec.decoder() : (bytes) => bytes?.toString('latin1') ?? '';
}
