import { join } from 'node:path';
import { folderWith } from '../commands/harness';
import { ROOT, sh } from '../cli/harness';

const USE = `
const summary = [IRIFactory.name, lint.name, typeof rdfjs, typeof ajv, new IRIFactory().create('http://faß.de/').toASCIIString()];
console.log(summary.join(' '));`;

const REPORT = { status: 1, stdout: expect.stringContaining('a.ttl:1:22'), stderr: '' };
const QUIETLY = '--prefer-offline --no-audit --no-fund';

/** Tests the package as installed with `argumentsFor` npm install, once `prepare` has run in a copy of the source. */
export function testInstalled(prepare: string, argumentsFor: (source: string) => string) {
  // From a copy, as packing builds, and other tests are running what is built.
  const source = folderWith();
  sh(
    `cp -r package.json package-lock.json tsconfig.json violation-codes.json LICENSE .gitignore docs examples scripts src "${source}"`,
  );

  const cwd = folderWith({
    'package.json': '{}',
    'a.ttl': '<http://example.org/a b> a <http://example.org/C> .\n',
    'required.cjs': `const { IRIFactory } = require('iri-factory'), { lint } = require('iri-factory/lint');
      const rdfjs = require('iri-factory/rdfjs'), ajv = require('iri-factory/ajv');
      require('iri-factory/syntax'), require('iri-factory/violation-codes.json'), require('iri-factory/config.schema.json');${USE}`,
    'imported.mts': `import { IRIFactory } from 'iri-factory'; import { lint } from 'iri-factory/lint';
      import * as rdfjs from 'iri-factory/rdfjs'; import * as ajv from 'iri-factory/ajv';
      import { isIRI } from 'iri-factory/syntax'; isIRI('a:b') satisfies boolean;${USE}`,
  });

  beforeAll(() => {
    expect(sh(prepare, source)).toMatchObject({ status: 0 });
    expect(sh(`npm install ${QUIETLY} ${argumentsFor(source)}`, cwd)).toMatchObject({
      status: 0,
    });
  }, 600_000);

  test('the library loads both ways, with types and without a warning', () => {
    const types = `--types node --typeRoots "${join(ROOT, 'node_modules/@types')}"`;
    expect(
      sh(
        `"${ROOT}/node_modules/.bin/tsc" --strict --skipDefaultLibCheck --module node16 --target es2022 ${types} imported.mts`,
        cwd,
      ),
    ).toMatchObject({ stdout: '', status: 0 });
    for (const file of ['required.cjs', 'imported.mjs']) {
      const stdout = 'IRIFactory lint object object http://xn--fa-hia.de/\n';
      expect(sh(`node --pending-deprecation ${file}`, cwd)).toEqual({ status: 0, stdout, stderr: '' });
    }
  });

  test('the command runs after a global install', () => {
    const prefix = folderWith();
    expect(sh(`npm install -g --prefix "${prefix}" ${QUIETLY} ${argumentsFor(source)}`, cwd)).toMatchObject({
      status: 0,
    });
    expect(sh(`"${prefix}/bin/iri-lint" a.ttl`, cwd)).toEqual(REPORT);
  }, 600_000);

  test('the command runs', () => {
    expect(sh('node_modules/.bin/iri-lint a.ttl', cwd)).toEqual(REPORT);
  });

  test('the command and the library read Parquet where ES modules cannot be required', () => {
    const path = join(ROOT, 'spec/io/fixtures/nested.parquet');
    const flags = process.features.require_module ? '--no-experimental-require-module' : '';
    const program = `require('iri-factory/lint').list(process.argv[1])[Symbol.asyncIterator]().next().then(({ value }) => console.log(value.iri))`;
    for (const command of ['node_modules/.bin/iri-lint list', `-e "${program}"`]) {
      expect(sh(`node ${flags} ${command} "${path}"`, cwd).stdout).toMatch(/^https:\/\/example\.org\/a b\n/);
    }
  });
}
