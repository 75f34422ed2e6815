// Builds the playground as one file that works offline, and prints the size of the core in a browser.
// An argument gives another path for the file.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const BUFFER = './scripts/buffer-for-browsers.mjs';
const OUTPUT = process.argv[2] ?? 'build/playground.html';

/** For the browser platform, an import of a Node built-in fails the build. */
function bundle(entry, options) {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    platform: 'browser',
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    ...options,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** The licences of the packages in a bundle, which ask to travel with it. */
function licencesOf({ inputs }) {
  const packages = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  return ['.', ...packages].map((folder) => {
    const read = (file) => readFileSync(join(ROOT, folder, file), 'utf8');
    const licence = readdirSync(join(ROOT, folder)).find((file) => /^licen[cs]e/i.test(file));
    return `${JSON.parse(read('package.json')).name}\n\n${read(licence)}`;
  });
}

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const kilobytes = (bytes) => `${Math.round(bytes / 1000)} kB`;
const sizeOf = (text) => `${kilobytes(Buffer.byteLength(text))} minified, ${kilobytes(gzipSync(text).length)} gzipped`;

const script = bundle('src/playground/main.ts', { alias: { 'node:buffer': BUFFER }, inject: [BUFFER] });
const style = bundle('src/playground/style.css');
const policy = `default-src 'none'; script-src ${hashOf(script.text)}; style-src ${hashOf(style.text)}`;
const slots = {
  head: `<meta http-equiv="Content-Security-Policy" content="${policy}" />\n<style>${style.text}</style>`,
  script: `<script>${script.text}</script>\n<!--\n${licencesOf(script).join('\n')}-->`,
};
const template = readFileSync(join(ROOT, 'src/playground/page.html'), 'utf8');
const page = template.replace(/<!-- (head|script) -->/g, (_, slot) => slots[slot]);

mkdirSync(resolve(ROOT, dirname(OUTPUT)), { recursive: true });
writeFileSync(resolve(ROOT, OUTPUT), page);

console.log(`${OUTPUT}: ${sizeOf(page)}`);
console.log(`core: ${sizeOf(bundle('src/index.ts', { format: 'esm' }).text)}`);
console.log(
  `core without tr46 and punycode: ${sizeOf(bundle('src/index.ts', { format: 'esm', packages: 'external' }).text)}`,
);
