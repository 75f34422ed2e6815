// Writes the library again as ES modules, for bundlers. There is one module for each source file, because a bundler
// drops an unused file whole, but must keep the top-level calls of a file that it uses.
import { transform } from 'esbuild';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

const { basename, dirname, join, relative } = posix;

const OUTPUT = 'dist/esm';
// These match esbuild's output, which has no comments and always uses double quotes.
const RELATIVE_IMPORT = /^((?:import|export|\}) (?:.* )?from )"(\.[^"]*)";$/gm;
const REQUIRE = /\brequire\("([^"]+)"\)/g;

const outputOf = (source) => join(OUTPUT, relative('src', source)).replace(/\.ts$/, '.mjs');
const sourceOf = (output) => join('src', relative(OUTPUT, output)).replace(/\.mjs$/, '.ts');
const specifierOf = (from, to) => relative(dirname(from), to).replace(/^(?!\.\.\/)/, './');

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const { exports: paths } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(paths).flatMap((target) => (target.module ? sourceOf(target.module) : []));
const sources = new Set(entries);

/** Adds the imported file to the sources, and gives the specifier of its module. */
function follow(source, specifier) {
  const path = join(dirname(source), specifier);
  const imported = existsSync(`${path}.ts`) ? `${path}.ts` : join(path, 'index.ts');
  sources.add(imported);
  return specifierOf(outputOf(source), outputOf(imported));
}

/**
 * An ES module has no `require`. A source file is imported at the top instead, so that a bundle has one copy of it.
 * A package or a JSON file is required by a CommonJS file beside the module, and so still loads on first use.
 */
function withoutRequire(source, code) {
  const output = outputOf(source);
  const imports = [];
  const body = code.replace(REQUIRE, (_, specifier) => {
    const name = `required${imports.length}`;
    const isRelative = specifier.startsWith('.');
    if (isRelative && !specifier.endsWith('.json')) {
      imports.push(`import * as ${name} from "${follow(source, specifier)}";\n`);
      return name;
    }
    const loader = output.replace(/\.mjs$/, `.${name}.cjs`);
    const target = isRelative ? specifierOf(loader, join(dirname(source), specifier)) : specifier;
    write(loader, `module.exports = () => require("${target}");\n`);
    imports.push(`import ${name} from "./${basename(loader)}";\n`);
    return `(${name}())`;
  });
  return imports.join('') + body;
}

rmSync(OUTPUT, { recursive: true, force: true });
// The loop also visits the files that `follow` adds while it runs.
for (const source of sources) {
  const { code } = await transform(readFileSync(source, 'utf8'), {
    loader: 'ts',
    target: 'es2023',
    sourcefile: source,
  });
  const linked = code.replace(RELATIVE_IMPORT, (_, start, specifier) => `${start}"${follow(source, specifier)}";`);
  const output = outputOf(source);
  // In Node, a default import of the package gives all its exports, so it must do the same in a bundle.
  const defaultExport = entries.includes(source) ? `export * as default from "./${basename(output)}";\n` : '';
  write(output, withoutRequire(source, linked) + defaultExport);
}
