// Compiles the scanner to WebAssembly, so that installing the package compiles nothing.
import { main as compile } from 'assemblyscript/asc';
import { transform } from 'esbuild';
import { readFileSync } from 'node:fs';
import { write } from './write.mjs';

const FOLDER = 'src/engine/scanner';
const PAGE_LENGTH = 64 * 1024;

const { code } = await transform(readFileSync(`${FOLDER}/protocol.ts`, 'utf8'), { loader: 'ts' });
const { MEMORY_LENGTH } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
const pages = MEMORY_LENGTH / PAGE_LENGTH;

// The scanner lays out its memory itself, so it needs no allocator, no garbage collector and no stack in memory.
const flags = `--outFile scanner.wasm -O3 --noAssert --enable simd --runtime stub --use abort= --stackSize 0
  --initialMemory ${pages} --maximumMemory ${pages}`;
let binary;
const { error, stderr } = await compile([`${FOLDER}/assembly/index.ts`, ...flags.split(/\s+/)], {
  writeFile: (_, content) => (binary = content),
});
if (error) throw new Error(stderr.toString());

await write(
  `${FOLDER}/wasm.generated.ts`,
  `// Generated from the folder \`assembly\` by \`npm run generate\`.

export const SCANNER_BASE64: string = '${Buffer.from(binary).toString('base64')}';
`,
);
