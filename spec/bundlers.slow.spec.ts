import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, sh } from './cli/harness';
import { project } from './docs';

const VITE_CONFIG = `export default {
  logLevel: 'error',
  build: { outDir: 'out', rollupOptions: { input: 'page.mjs', output: { entryFileNames: 'page.mjs' } } },
};`;

const BUNDLERS = {
  esbuild: 'esbuild page.mjs --bundle --minify --format=esm --log-level=warning --outfile=out/page.mjs',
  Vite: 'vite build',
};

describe.each(Object.entries(BUNDLERS))('a page bundled by %s', (_, command) => {
  /** Bundles the program for a browser, and runs the bundle. */
  function bundle(program) {
    const cwd = project({ 'page.mjs': program, 'vite.config.mjs': VITE_CONFIG });
    expect(sh(`"${ROOT}"/node_modules/.bin/${command}`, cwd)).toMatchObject({ status: 0, stderr: '' });
    // Node runs it as an ES module, which like a browser has no `require`.
    const { stdout, stderr } = sh('node out/page.mjs', cwd);
    return { bytes: statSync(join(cwd, 'out/page.mjs')).size, output: stdout + stderr };
  }

  test('gets under 10 kB for encodeIRISafe', () => {
    const { bytes, output } = bundle(`import { encodeIRISafe } from 'iri-factory'; console.log(encodeIRISafe('é/'));`);
    expect(output).toBe('é%2F\n');
    expect(bytes).toBeLessThan(10_000);
  });

  test('gets under 20 kB for all of iri-factory/syntax', () => {
    const { bytes, output } = bundle(`import * as syntax from 'iri-factory/syntax';
      globalThis.kept = syntax;
      console.log(syntax.resolve('http://a/b/c', '../d'));`);
    expect(output).toBe('http://a/d\n');
    expect(bytes).toBeLessThan(20_000);
  });

  test('can use a default import, and what the package loads on first use', () => {
    const { output } = bundle(`import library, { IRI } from 'iri-factory';
      import { lintText } from 'iri-factory/text';
      const iri = new library.IRIFactory().create('http://faß.de/');
      console.log(iri instanceof IRI, iri.toASCIIString());
      const text = '<http://example.org/a> <http://www.w3.org/2000/01/rdf-schema#lable> "a" .';
      console.log(lintText(text, { inputFormat: 'turtle' }).map(({ code }) => code).join());`);
    expect(output).toBe('true http://xn--fa-hia.de/\nUNKNOWN_TERM\n');
  });
});

const { exports: paths } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

test.each(Object.keys(paths).filter((path) => paths[path].types))(
  'in Node, import and require of %s give the same objects, and its ES module has the same names',
  (path) => {
    const specifier = join('iri-factory', path);
    const cwd = project({
      'both.mjs': `import assert from 'node:assert';
        import { createRequire } from 'node:module';
        import * as imported from '${specifier}';
        import * as forBundlers from './node_modules/iri-factory/${paths[path].module}';
        const required = createRequire(import.meta.url)('${specifier}');
        const names = Object.keys(required);
        assert.ok(names.length > 0);
        for (const name of names) assert.strictEqual(imported[name], required[name]);
        assert.deepStrictEqual(Object.keys(forBundlers), [...names, 'default'].sort());`,
    });
    expect(sh('node both.mjs', cwd)).toMatchObject({ status: 0, stderr: '' });
  },
);
