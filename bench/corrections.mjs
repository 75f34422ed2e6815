// Counts how many mistakes that maintainers later corrected the linter sees in the tree before each correction.
// Usage: node bench/corrections.mjs CLONES, where CLONES holds a git clone of each repository, named OWNER+NAME.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const MIN_FORESEEN = 17;
const DATA_FILE = /\.(?:ttl|trig|n[tq3]|owl|rdfs?|xml|json(?:ld)?|rq|sparql|ofn|omn|owx|tsv)$/;
const LARGE_OUTPUT = { maxBuffer: 2 ** 30 };

const clones = process.argv[2];
if (clones === undefined) throw new Error('name the folder that holds the clones');
const jsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** Writes the data files of the commit's parent. A partial clone may lack some of the largest. */
function checkOut({ repository, commit, folder }, target) {
  const git = ['-C', join(clones, repository.replace('/', '+'))];
  const paths = execFileSync('git', [...git, 'ls-tree', '-rz', '--name-only', `${commit}^`, folder], LARGE_OUTPUT);
  for (const path of String(paths)
    .split('\0')
    .filter((each) => DATA_FILE.test(each))) {
    const { status, stdout } = spawnSync('git', [...git, 'cat-file', 'blob', `${commit}^:${path}`], LARGE_OUTPUT);
    if (status !== 0) continue;
    mkdirSync(dirname(join(target, path)), { recursive: true });
    writeFileSync(join(target, path), stdout);
  }
}

/** The finding in the corrected file that is about the wrong IRI, or names it. */
function findingFor(correction) {
  const { folder, file, wrong } = correction;
  const cwd = mkdtempSync(join(tmpdir(), 'iri-corrections-'));
  try {
    checkOut(correction, cwd);
    const args = [here('../dist/cli/bin.js'), folder, '--no-config', '--output-format', 'jsonl'];
    const findings = jsonLines(spawnSync(process.execPath, args, { cwd, encoding: 'utf8', ...LARGE_OUTPUT }).stdout);
    const isAbout = ({ iri, message }) =>
      iri === null ? message.includes(`"${wrong.split(':')[0]}:"`) : iri === wrong || message.endsWith(` ${wrong}`);
    return findings.find((each) => each.file === file && isAbout(each));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const corrections = jsonLines(
  readFileSync(process.env.CORRECTIONS ?? here('../../shared/cases/corrections.jsonl'), 'utf8'),
);
let foreseen = 0;
for (const correction of corrections) {
  const finding = findingFor(correction);
  if (finding) foreseen++;
  console.log(`${(finding?.code ?? 'missed').padEnd(30)}${correction.wrong}`);
}
console.log(`\n${foreseen} of ${corrections.length} foreseen`);
process.exitCode = foreseen >= MIN_FORESEEN ? 0 : 1;
