import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { FORMATS } from '../../src/formats';
import { folderConditionOf, isEnforcedKind } from '../../src/formats/detect/folder';
import { ROOT, sh } from '../cli/harness';
import { folderWith } from '../commands/harness';
import { freshClone, GIT, snippetWith } from './integrations';

const SPACED = '<http://example.org/a b> a <http://example.org/C> .\n';

test('the hooks take every extension that is nearly always data', () => {
  const extensions = Object.values(FORMATS).flatMap((format) => (format.isBinary ? [] : format.extensions));
  // A hook names its files, so a newer kind of file would stop commits that passed before an upgrade.
  const wanted = extensions.filter(
    (each) => each !== 'json' && isEnforcedKind(`a.${each}`) && !folderConditionOf(`a.${each}`),
  );
  for (const { files } of parse(readFileSync(join(ROOT, '.pre-commit-hooks.yaml'), 'utf8')))
    expect(
      files
        .match(/\(([\w|]+)\)\$$/)[1]
        .split('|')
        .sort(),
    ).toEqual(wanted.sort());
});

test('pre-commit installs the hooks from a clone; one stops a commit, and the other fixes the file', () => {
  const clone = freshClone();
  const config = snippetWith('repos:')
    .replace('https://github.com/OWNER/iri-factory', clone)
    .replace('REVISION', sh('git rev-parse HEAD', clone).stdout.trim());
  const folder = folderWith({
    '.pre-commit-config.yaml': config,
    'my data.ttl': SPACED,
    'notes.md': 'http://example.org/a b\n',
  });
  const home = folderWith();
  const run = (line) =>
    sh(`export PRE_COMMIT_HOME="${home}" npm_config_prefer_offline=true; exec 2>&1; ${line}`, folder);
  const commit = () => run(`git add . && ${GIT} commit -m test`);

  expect(run('git init -q && pre-commit install')).toMatchObject({ status: 0 });
  expect(commit()).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/my data\.ttl:1:22[^]*1 error \(2 IRIs in 1 file\)/),
  });
  expect(readFileSync(join(folder, 'my data.ttl'), 'utf8')).toBe(SPACED);

  run("sed -i 's/id: iri-lint/&-fix/' .pre-commit-config.yaml");
  expect(commit()).toMatchObject({ status: 1, stdout: expect.stringContaining('files were modified by this hook') });
  expect(commit()).toMatchObject({ status: 0 });
  expect(run('git show "HEAD:my data.ttl"').stdout).toBe(SPACED.replace('a b', 'a%20b'));
}, 900_000);
