import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonLines } from '../cli/harness';
import { runInProcess } from '../cli/in-process';
import { folderWith } from '../commands/harness';

// Each case is a few files, and what `check`, `list` and `fix` must make of them. The results are model-labelled.
const cases = jsonLines(readFileSync(join(__dirname, 'files.jsonl'), 'utf8'));

const patternOf = (source) => (source.startsWith('(?i)') ? new RegExp(source.slice(4), 'i') : new RegExp(source));

/** Findings as a case writes them: "3 WHITESPACE", "3 error" for a line with any error, or "3 warning" for only warnings. */
function asExpected(findings, expected) {
  const worstOn = (line) =>
    findings.some((each) => each.line === line && each.severity === 'error') ? `${line} error` : `${line} warning`;
  const lines = [...new Set(findings.map(({ line }) => line))].filter((line) => expected.includes(worstOn(line)));
  const others = findings.filter(({ line }) => !lines.includes(line));
  return [...lines.map(worstOn), ...others.map(({ line, code }) => `${line} ${code}`)];
}

test.each(cases.map((each) => [each.topic, each.why, each]))('%s: %s', async (_topic, _why, expected) => {
  const { files, args = Object.keys(files), status, found, says, neverSays, listed, fix = [], anyFix } = expected;
  const encoding = expected.bytes ? 'latin1' : 'utf8';
  const folder = folderWith(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text, encoding)])),
  );
  const run = (...words) => runInProcess([...words, ...args], folder);

  const checked = await run('check', '--output-format', 'jsonl');
  if (found) expect(asExpected(jsonLines(checked.stdout), found).sort()).toEqual(found.toSorted());
  if (status !== undefined) expect(checked.status).toBe(status);
  if (says || neverSays) {
    const { stdout, stderr } = await run('check');
    if (says) expect(stdout + stderr).toMatch(patternOf(says));
    if (neverSays) expect(stdout + stderr).not.toMatch(patternOf(neverSays));
  }
  if (listed) expect((await run('list')).stdout.split('\n').slice(0, -1)).toEqual(listed);

  if (anyFix) return;
  await run('fix');
  for (const [name, text] of Object.entries(files)) {
    const fixed = fix.reduce((current, [before, after]) => current.replace(before, () => after), text);
    expect(readFileSync(join(folder, name), encoding)).toBe(fixed);
  }
});
