// Joins the command's modules into a few files: finding and compiling them all would double its start-up.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const READER_OR_REPORTER_TABLE = /src[/\\](formats|report)[/\\]index\.ts$/;
const OTHER_PIECES = ['./terms.generated', '../server/index'];

// Each reader and reporter becomes a file of its own, with a copy of the helpers that it uses. So do the table of terms
// and the language server. The one thing that must not be copied is the class that readers throw.
const pieces = new Map();
const inPieces = {
  name: 'in pieces',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/fatal-input-error$/ }, () => ({
      path: '../formats/fatal-input-error.js',
      external: true,
    }));
    onResolve({ filter: /^\.\/hyparquet$/ }, () => ({ path: '../io/parquet/hyparquet.js', external: true }));
    onResolve({ filter: /^\./ }, ({ path, importer, kind, resolveDir }) => {
      const isPiece = READER_OR_REPORTER_TABLE.test(importer) || OTHER_PIECES.includes(path);
      if (kind !== 'require-call' || !isPiece) return undefined;
      const source = join(resolveDir, path);
      const name = `${basename(dirname(source))}-${basename(source)}`;
      pieces.set(name, source);
      return { path: `./${name}.js`, external: true };
    });
  },
};

const options = {
  outdir: 'dist/cli',
  bundle: true,
  platform: 'node',
  target: 'node20',
  minify: true,
  packages: 'external',
  external: ['../../*.json'],
  plugins: [inPieces],
  logLevel: 'warning',
};
await build({
  ...options,
  entryPoints: {
    bin: './src/cli/bin.ts',
    'iri-lint-worker': './src/engine/workers/iri-lint-worker.ts',
    'server-worker': './src/server/server-worker.ts',
  },
});
await build({ ...options, entryPoints: Object.fromEntries(pieces) });

// These packages come only as ES modules, so the one file that loads them becomes a CommonJS bundle of them.
const licences = ['hyparquet', 'hyparquet-compressors', 'hysnappy'].map(
  (name) => `/*! ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/`,
);
await build({
  entryPoints: ['./src/io/parquet/hyparquet.ts'],
  outdir: 'dist/io/parquet',
  bundle: true,
  platform: 'node',
  target: 'node20',
  banner: { js: licences.join('\n') },
  logLevel: 'warning',
});
