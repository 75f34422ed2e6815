import { isAscii } from 'node:buffer';
import type { Evidence } from '../formats/detect';
import { isHtml } from '../formats/detect/foreign';
import { Head } from '../formats/detect/head';
import { FatalInputError } from '../formats/reader';
import { quote } from '../util/describe';
import type { Chunks } from './chunks';
import { codecNamed, ianaCodecNamed, isUtf16, UTF16BE, UTF16LE, UTF8, UTF8_SEQUENCE, type Codec } from './codecs';

const SEQUENCES = new RegExp(UTF8_SEQUENCE, 'g');
const BEGINS_AS_UTF8 = new RegExp(`^(?:${UTF8_SEQUENCE.source})`);
/** How many bytes, from the first one beyond ASCII, are looked at to tell UTF-8 from a legacy encoding. */
const MAX_EVIDENCE_LENGTH = 64 * 1024;
/** How far into a page its `meta` element is looked for. HTML says 1,024 bytes, but browsers look further. */
const MAX_META_OFFSET = 4096;

export interface Encoding {
  readonly codec: Codec;
  readonly evidence: Evidence;
  readonly bomLength: number;
}

/** A BOM wins, then the encoding that the user named, then what XML or HTML declares, then the content. */
export function detectEncoding(head: Buffer, named?: string): Encoding {
  for (const codec of [UTF8, UTF16LE, UTF16BE]) {
    const bom = codec.encode!('\uFEFF');
    if (bom.equals(head.subarray(0, bom.length))) return { codec, evidence: 'stated', bomLength: bom.length };
  }
  const stated = named === undefined ? (declaredInXml(head) ?? declaredInHtml(head)) : codecNamed(named);
  if (stated) return { codec: stated, evidence: 'stated', bomLength: 0 };
  return { codec: utf16WithoutBom(head) ?? iso2022Jp(head) ?? UTF8, evidence: 'evident', bomLength: 0 };
}

/** UTF-16 shows by the zero byte beside each ASCII character. */
function utf16WithoutBom(head: Buffer): Codec | undefined {
  const sample = head.toString('latin1', 0, 1024);
  if (!sample.includes('\0')) return undefined;
  const pairs = sample.match(/[^]{2}/g) ?? [];
  const isMostly = (pattern: RegExp): boolean => pairs.filter((pair) => pattern.test(pair)).length > pairs.length / 2;
  if (isMostly(/^[\t\n\r -~]\0/)) return UTF16LE;
  return isMostly(/^\0[\t\n\r -~]/) ? UTF16BE : undefined;
}

/** ISO-2022-JP has no byte beyond ASCII, so it would pass for UTF-8. Its escape sequences show it (RFC 1468). */
function iso2022Jp(head: Buffer): Codec | undefined {
  const isShown = head.includes('\x1B$') && isAscii(head) && /\x1B\$[@B][!-~]+\x1B\([BJ]/.test(head.toString('latin1'));
  return isShown ? codecNamed('iso-2022-jp') : undefined;
}

/** https://www.w3.org/TR/xml/#sec-guessing */
function declaredInXml(head: Buffer): Codec | undefined {
  const label = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(head.toString('latin1', 0, 256))?.[1];
  if (label === undefined) return undefined;
  const codec = ianaCodecNamed(label);
  if (!codec) {
    throw new FatalInputError(`the file declares the unknown encoding ${quote(label)}; name one with --encoding`);
  }
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return isUtf16(codec) ? UTF8 : codec;
}

/** https://html.spec.whatwg.org/#prescan-a-byte-stream-to-determine-its-encoding */
function declaredInHtml(head: Buffer): Codec | undefined {
  const start = head.toString('latin1', 0, MAX_META_OFFSET);
  const label = /<meta\s[^<>]*?charset\s*=\s*["']?([\w.:-]+)/i.exec(start.replace(/<!--[^]*?-->/g, ''))?.[1];
  if (label === undefined || !isHtml(new Head(head.toString('latin1')))) return undefined;
  // A server's header overrides the element, so a page that was converted to UTF-8 often still names its old encoding.
  if (!isAscii(head) && isUtf8ButForItsEnd(head)) return undefined;
  const codec = codecNamed(label);
  return codec && isUtf16(codec) ? UTF8 : codec;
}

/** The head may end inside a character. */
function isUtf8ButForItsEnd(head: Buffer): boolean {
  return UTF8.decoder()(head).isWellFormed();
}

/** Passes the bytes on. Before the first byte beyond ASCII, it calls `onLegacy` if what follows is mostly not UTF-8. */
export async function* watchingForLegacy(chunks: Chunks, onLegacy: () => void): Chunks {
  let isDecided = false;
  let held: Buffer[] = [];
  let evidence = '';

  function decide(): void {
    isDecided = true;
    if (BEGINS_AS_UTF8.test(evidence)) return;
    const sample = evidence.slice(0, MAX_EVIDENCE_LENGTH);
    const badBytes = sample.replace(SEQUENCES, '').match(/[\x80-\xFF]/g)?.length ?? 0;
    if (badBytes > (sample.match(SEQUENCES)?.length ?? 0)) onLegacy();
  }

  try {
    for await (const chunk of chunks) {
      if (isDecided || (held.length === 0 && isAscii(chunk))) {
        yield chunk;
        continue;
      }
      held.push(chunk);
      evidence = (evidence + chunk.toString('latin1')).replace(/^[\0-\x7F]+/, '');
      if (evidence.length < MAX_EVIDENCE_LENGTH && !BEGINS_AS_UTF8.test(evidence)) continue;
      decide();
      const released = held;
      held = [];
      yield* released;
    }
  } finally {
    if (held.length > 0) {
      decide();
      yield* held;
    }
  }
}
