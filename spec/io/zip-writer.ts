import { deflateRawSync } from 'node:zlib';
import { crc32 } from '../../src/io/compression/crc32';

function numbers(...values) {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32LE(value, 4 * index));
  return bytes;
}

/** A zip archive of these files (APPNOTE.TXT §4.3). `statedSizes` gives some of them a false size. */
export function zipOf(files, statedSizes = {}) {
  const [members, directory] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const stored = deflateRawSync(bytes);
    const sizes = numbers(crc32(bytes), stored.length, statedSizes[path] ?? bytes.length, name.length);
    const common = Buffer.concat([Buffer.from([20, 0, 0, 8, 8, 0, 0, 0, 33, 0]), sizes]);
    members.push(Buffer.concat([Buffer.from('PK\x03\x04'), common, name, stored]));
    directory.push(Buffer.concat([Buffer.from('PK\x01\x02\x14\0'), common, Buffer.alloc(10), numbers(offset), name]));
    offset += members.at(-1).length;
  }
  const end = numbers(0, members.length * 0x10001, Buffer.concat(directory).length, offset);
  return Buffer.concat([...members, ...directory, Buffer.from('PK\x05\x06'), end, Buffer.alloc(2)]);
}
