// The playground runs this file in a browser, so it and its imports may use nothing of Node's but `Buffer`.
import { FORMATS, type InputFormat } from '../formats';
import { formatOfName, identify, type Evidence, type FormatHints } from '../formats/detect';
import { notOfFormat, refuseKnownBinary, refuseOtherBinary } from './binary';
import type { Chunks } from './chunks';
import { isUtf16, UTF8, WINDOWS_1252, type Codec } from './codecs';
import { detectEncoding, watchingForLegacy } from './encoding';

/** The bytes of a text, and what has been found out about them. */
export interface TextSource {
  readonly format: InputFormat;
  readonly formatEvidence: Evidence;
  /** Changes with `encodingEvidence` if the first bytes beyond ASCII turn out not to be UTF-8. */
  codec: Codec;
  encodingEvidence: Evidence;
  /** The BOM, which `bytes` leaves out; often empty. */
  readonly bom: string;
  /** The first 64 kB, decoded. */
  readonly head: string;
  /** The whole content, decompressed. It can be read once. */
  readonly bytes: Chunks;
}

export interface SourceOptions extends FormatHints {
  readonly encoding?: string | undefined;
}

/** Finds the encoding and the format. Throws a `FatalInputError` if this is not text in a format of ours. */
export function detectText(
  name: string,
  head: Buffer,
  content: Chunks,
  options: SourceOptions,
  note: (message: string) => void,
): TextSource {
  refuseKnownBinary(head);
  const expected = options.inputFormat ?? formatOfName(name);
  const { codec, evidence: encodingEvidence, bomLength } = detectEncoding(head, options.encoding);
  const text = codec.decoder()(head.subarray(bomLength));
  refuseOtherBinary(text, expected);
  const { format, evidence: formatEvidence } = identify(name, text, options);
  if (expected && FORMATS[expected].isBinary && (formatEvidence !== 'evident' || text === '')) {
    throw notOfFormat(expected);
  }

  let bytes = bomLength > 0 ? after(bomLength, content) : content;
  if (codec === UTF8 && encodingEvidence !== 'stated' && (FORMATS[format].family === 'plain' || format === 'html')) {
    bytes = watchingForLegacy(bytes, () => {
      [source.codec, source.encodingEvidence] = [WINDOWS_1252, 'guessed'];
      note('not UTF-8, so read as Windows-1252, and nothing beyond ASCII is an error or is fixed; --encoding sets it');
    });
  }
  const bom = bomLength > 0 ? '\uFEFF' : '';
  const source: TextSource = { format, formatEvidence, codec, encodingEvidence, bom, head: text, bytes };
  noteWhatWasDetected(name, source, options, note);
  return source;
}

function noteWhatWasDetected(
  name: string,
  { format, codec, encodingEvidence }: TextSource,
  { inputFormat }: SourceOptions,
  note: (message: string) => void,
): void {
  const { title, family } = FORMATS[format];
  if (!inputFormat && format !== (formatOfName(name) ?? 'list')) {
    note(`read as ${title}, going by its content; --input-format sets another`);
  }
  if (isUtf16(codec) && family !== 'plain' && format !== 'xml') {
    note(`read as ${codec.name}, but ${format === 'rdfxml' ? 'many ' : ''}parsers of ${title} expect UTF-8`);
  } else if (encodingEvidence !== 'stated' && codec !== UTF8) {
    note(`read as ${codec.name}, going by its content; --encoding sets another`);
  }
}

async function* after(count: number, chunks: Chunks): Chunks {
  for await (const chunk of chunks) {
    yield chunk.subarray(Math.min(count, chunk.length));
    count = Math.max(0, count - chunk.length);
  }
}
