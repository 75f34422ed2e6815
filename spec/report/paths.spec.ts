import { symlinkSync } from 'node:fs';
import { join, posix, win32 } from 'node:path';
import picomatch from 'picomatch';
import { withSlashes } from '../../src/io/glob';
import { realPath } from '../../src/io/paths';
import { repositoryPath } from '../../src/report/repository-path';
import { folderWith } from '../commands/harness';
import { diagnosticOf, report } from './harness';

describe('on Windows', () => {
  const windows = { path: win32, realPath: (path: string) => win32.resolve('C:\\work\\repo', path) };

  test.each([
    ['data\\a.ttl', 'data/a.ttl'],
    ['.\\data\\sub\\a.ttl', 'data/sub/a.ttl'],
    ['data\\all.zip/a.ttl', 'data/all.zip/a.ttl'],
    ['c:\\Work\\repo\\data\\a.ttl', 'data/a.ttl'],
    ['..\\other\\a.ttl', undefined],
    ['D:\\data\\a.ttl', undefined],
    ['\\\\server\\share\\a.ttl', undefined],
  ])('GitHub knows %s as %s', (file, path) => expect(repositoryPath(file, windows)).toBe(path));

  test.each(['data\\*.ttl', 'data\\**\\*.{ttl,nt}', '.\\data\\a.tt?'])('%s matches data/a.ttl', (glob) => {
    expect(picomatch.isMatch('data/a.ttl', withSlashes(glob, win32.sep))).toBe(true);
  });
});

test('elsewhere a backslash in a glob escapes', () => {
  expect(withSlashes('data\\*.ttl', posix.sep)).toBe('data\\*.ttl');
});

describe('symbolic links', () => {
  const top = folderWith({ 'repo/v2/a.ttl': '', 'repo/.git/annex/b.ttl': '', 'outside.ttl': '' });
  const repo = join(top, 'repo');
  symlinkSync('v2', join(repo, 'latest'));
  symlinkSync('v2/a.ttl', join(repo, 'link.ttl'));
  symlinkSync('../outside.ttl', join(repo, 'out.ttl'));
  symlinkSync('.git/annex/b.ttl', join(repo, 'annexed.ttl'));
  symlinkSync('repo', join(top, 'checkout'));
  const inRepo = { path: posix, realPath: (path: string) => realPath(posix.resolve(repo, path)) };

  test.each([
    ['link.ttl', 'v2/a.ttl'],
    ['latest/a.ttl', 'v2/a.ttl'],
    [join(top, 'checkout/link.ttl'), 'v2/a.ttl'],
    ['out.ttl', 'out.ttl'],
    ['annexed.ttl', 'annexed.ttl'],
    ['<stdin>', '<stdin>'],
  ])('lead from %s to %s', (file, path) => expect(repositoryPath(file, inRepo)).toBe(path));

  test('are resolved in both reports for GitHub', () => {
    const diagnostic = diagnosticOf('http://example.org/a b', { file: './node_modules/.bin/tsc' });
    expect(report('sarif', [diagnostic])).toContain('"uri":"node_modules/typescript/bin/tsc"');
    expect(report('github', [diagnostic])).toContain('file=node_modules/typescript/bin/tsc,');
  });
});
