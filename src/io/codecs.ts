import { isAscii, isUtf8, transcode } from 'node:buffer';
import { FatalInputError } from '../formats/reader';
import { BAD_BYTE_BASE } from '../linter/bad-bytes';
import { WINDOWS_1252_HIGH } from '../util/strings';

/** Decodes piece by piece. The last call has no bytes, and gives what was held back of a cut character. */
export type Decode = (bytes?: Buffer) => string;

/** A byte that the encoding does not allow becomes the lone surrogate U+DC00 + byte, and is written back as it was. */
export interface Codec {
  readonly name: string;
  /** The UTF-8 decoder calls `onBadBytes` when it meets an invalid byte. The other decoders never call it. */
  readonly decoder: (onBadBytes?: () => void) => Decode;
  /** Absent for the encodings that can only be read. */
  readonly encode?: (text: string) => Buffer;
}

// RFC 3629 §4, over bytes read as Latin-1
export const UTF8_SEQUENCE =
  /[\xC2-\xDF][\x80-\xBF]|(?:\xE0[\xA0-\xBF]|[\xE1-\xEC\xEE\xEF][\x80-\xBF]|\xED[\x80-\x9F])[\x80-\xBF]|(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF]{2}/;
const UTF8_RUN_OR_BAD_BYTE = new RegExp(`((?:${UTF8_SEQUENCE.source}){1,1000})|[\\x80-\\xFF]`, 'g');

/** Holds back the bytes of a character that a chunk's end has cut. */
function holdingBack(cutLength: (bytes: Buffer) => number, decode: (bytes: Buffer) => string): Decode {
  let held: Buffer = Buffer.alloc(0);
  return (bytes) => {
    if (!bytes) return decode(held);
    const all = held.length > 0 ? Buffer.concat([held, bytes]) : bytes;
    const end = all.length - cutLength(all);
    held = Buffer.from(all.subarray(end));
    return decode(all.subarray(0, end));
  };
}

function lengthOfCutUtf8(bytes: Buffer): number {
  for (let length = 1; length <= Math.min(3, bytes.length); length++) {
    const byte = bytes[bytes.length - length]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return length;
  }
  return 0;
}

function decodeUtf8(bytes: Buffer, onBadBytes?: () => void): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  // This is twice as fast as `bytes.toString()`.
  if (isUtf8(bytes)) return transcode(bytes, 'utf8', 'utf16le').toString('utf16le');
  onBadBytes?.();
  return bytes
    .toString('latin1')
    .replace(UTF8_RUN_OR_BAD_BYTE, (byte, run?: string) =>
      run ? Buffer.from(run, 'latin1').toString() : String.fromCharCode(BAD_BYTE_BASE + byte.charCodeAt(0)),
    );
}

export const UTF8: Codec = {
  name: 'UTF-8',
  decoder: (onBadBytes) => holdingBack(lengthOfCutUtf8, (bytes) => decodeUtf8(bytes, onBadBytes)),
  encode(text) {
    if (text.isWellFormed()) return Buffer.from(text);
    const pieces = text.split(/(\p{Cs})/u);
    return Buffer.concat(pieces.map((piece, index) => Buffer.from(piece, index % 2 ? 'latin1' : 'utf8')));
  },
};

function utf16(isBigEndian: boolean): Codec {
  return {
    name: isBigEndian ? 'UTF-16BE' : 'UTF-16LE',
    decoder: () =>
      holdingBack(
        ({ length }) => length % 2,
        (bytes) => {
          if (bytes.length % 2) throw new FatalInputError('the file ends in the middle of a UTF-16 character');
          return (isBigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
        },
      ),
    encode: (text) => (isBigEndian ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, 'utf16le')),
  };
}

export const UTF16LE = utf16(false);
export const UTF16BE = utf16(true);

export function isUtf16(codec: Codec): boolean {
  return codec === UTF16LE || codec === UTF16BE;
}

/** `characterOf` gives the character of a byte from 0x80 up: U+FFFD if it has none, and nothing if it is Latin-1's. */
function singleByte(name: string, characterOf: (byte: number) => string | undefined): Codec {
  const upperHalf = Array.from({ length: 128 }, (_, index) => {
    const character = characterOf(128 + index) ?? String.fromCharCode(128 + index);
    return character === '\uFFFD' ? String.fromCharCode(BAD_BYTE_BASE + 128 + index) : character;
  }).join('');
  const toByte = (character: string): string => String.fromCharCode(128 + upperHalf.indexOf(character));
  return {
    name,
    decoder: () => (bytes) =>
      bytes?.toString('latin1').replace(/[\x80-\xFF]/g, (byte) => upperHalf.charAt(byte.charCodeAt(0) - 128)) ?? '',
    encode: (text) => Buffer.from(text.replace(/[^\0-\x7F]/g, toByte), 'latin1'),
  };
}

export const WINDOWS_1252 = singleByte('Windows-1252', (byte) => WINDOWS_1252_HIGH[byte - 128]);

function multiByte(name: string): Codec {
  return {
    name,
    decoder() {
      const decoder = new TextDecoder(name, { fatal: true });
      return (bytes) => {
        try {
          return decoder.decode(bytes, { stream: bytes !== undefined });
        } catch {
          throw new FatalInputError(`the file holds bytes that are not ${name}`);
        }
      };
    },
  };
}

/** Finds a codec by any label of the WHATWG Encoding Standard, and the spellings that Python and Windows use. */
export function codecNamed(label: string): Codec | undefined {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(
      label
        .replace(/^utf-?8-?(?:sig|bom)$/i, 'utf-8')
        .replace(/^utf16/i, 'utf-16')
        .replace(/^latin-/i, 'latin'),
    );
  } catch {
    return undefined;
  }
  const name = decoder.encoding;
  const known = [UTF8, UTF16LE, UTF16BE, WINDOWS_1252].find((codec) => codec.name.toLowerCase() === name);
  if (known) return known;
  if (/^(?:gb|big5|euc|shift|iso-2022)/.test(name)) return multiByte(name);
  return singleByte(name, (byte) => decoder.decode(Uint8Array.of(byte)));
}

const US_ASCII = /^(?:(?:us-|cs)?ascii|us|ansi_x3\.4-19(?:68|86)|iso646-us|iso-ir-6|(?:ibm|cp)367)$/i;
/** Browsers read some ISO encodings as the Windows ones that have printable characters from 0x80 to 0x9F. */
const ISO_BEHIND_WINDOWS: Readonly<Record<string, string>> = {
  'windows-1252': 'ISO-8859-1',
  'windows-1254': 'ISO-8859-9',
  'windows-874': 'ISO-8859-11',
};

/** As `codecNamed`, but a label means what IANA's registry says, as it does in XML (XML 1.0 §4.3.3). */
export function ianaCodecNamed(label: string): Codec | undefined {
  if (US_ASCII.test(label)) return singleByte('US-ASCII', () => '\uFFFD');
  const codec = codecNamed(label);
  const isoName = codec && ISO_BEHIND_WINDOWS[codec.name.toLowerCase()];
  if (!isoName || /125\d|874/.test(label)) return codec;
  const decode = codec.decoder();
  return singleByte(isoName, (byte) => (byte < 0xa0 ? String.fromCharCode(byte) : decode(Buffer.of(byte))));
}

export function canWrite({ encode, decoder }: Codec, text: string): boolean {
  const decode = decoder();
  return encode !== undefined && decode(encode(text)) + decode() === text;
}
