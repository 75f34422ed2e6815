// Builds the package, and first installs what the build needs if that is missing. The GitHub Action starts from a bare
// checkout, and so does "npm install -g" of a git URL: https://github.com/npm/cli/issues/8440
import { execSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';

// The development dependencies that `npm run build` needs. Generated files are committed, so their tools are not here.
const TOOLS = [
  'esbuild',
  'typescript',
  '@types/node',
  '@types/picomatch',
  '@types/punycode',
  '@types/sarif',
  '@types/tr46',
  '@types/yauzl',
];

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const needed = { ...dependencies, ...Object.fromEntries(TOOLS.map((name) => [name, devDependencies[name]])) };

/** npm cannot install only some development dependencies, so it gets a shorter package.json, with the same lock file. */
function installTools() {
  mkdirSync('build', { recursive: true });
  const folder = mkdtempSync('build/tools-');
  try {
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: needed }));
    copyFileSync('package-lock.json', join(folder, 'package-lock.json'));
    // The flags override what the npm that runs this script passes down. esbuild's binary is an optional dependency.
    const flags = '--global=false --location=project --dry-run=false --package-lock --include=optional';
    execSync(`npm install ${flags} --ignore-scripts --no-audit --no-fund`, { cwd: folder, stdio: 'inherit' });
    rmSync('node_modules', { recursive: true, force: true });
    renameSync(join(folder, 'node_modules'), 'node_modules');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (!Object.keys(needed).every((name) => existsSync(join('node_modules', name)))) installTools();
execSync('npm run build --global=false --location=project', { stdio: 'inherit' });
