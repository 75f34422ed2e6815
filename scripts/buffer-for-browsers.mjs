// The part of node:buffer that src/io needs to detect and decode an encoding. The playground's build puts it in Node's place.
import { Buffer } from 'buffer/';

export { Buffer };

export const isAscii = (bytes) => bytes.every((byte) => byte < 0x80);

export const isUtf8 = (bytes) => Buffer.from(bytes.toString()).equals(bytes);

export const transcode = (bytes, from, to) => Buffer.from(bytes.toString(from), to);
