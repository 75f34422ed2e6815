// Builds the package, and first installs what the build needs if that is missing. The GitHub Action starts from a bare
// checkout, and so does "npm install -g" of a git URL: https://github.com/npm/cli/issues/8440
import { execSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  unlinkSync,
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

const { name: packageName, dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const needed = { ...dependencies, ...Object.fromEntries(TOOLS.map((name) => [name, devDependencies[name]])) };

/** npm cannot install only some of the dependencies, so it gets a shorter package.json, with the same lock file. */
function install(packages, destination) {
  const folder = mkdtempSync(join(destination, '.install-'));
  try {
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: packages }));
    copyFileSync('package-lock.json', join(folder, 'package-lock.json'));
    // The flags override what the npm that runs this script passes down. esbuild's binary is an optional dependency.
    const flags = '--prefix=. --global=false --location=project --dry-run=false --package-lock --include=optional';
    execSync(`npm install ${flags} --ignore-scripts --no-audit --no-fund`, { cwd: folder, stdio: 'inherit' });
    rmSync(join(destination, 'node_modules'), { recursive: true, force: true });
    renameSync(join(folder, 'node_modules'), join(destination, 'node_modules'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Under `-g`, npm replaces the package's global folder with a link to its temporary clone, unpacks the package through
 * that link, and then deletes the clone. It reports success and leaves no command. So this puts the folder back,
 * with the dependencies that were in it.
 */
function restoreGlobalFolder() {
  const prefix = process.env.npm_config_global_prefix;
  if (prefix === undefined) return;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', packageName);
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync('.')) return;
  unlinkSync(folder);
  mkdirSync(folder);
  install(dependencies, folder);
}

// To install a git URL, npm clones it into its cache and runs this script there twice. One build is enough.
const isTemporaryClone = /[/\\]_cacache[/\\]tmp[/\\]git-clone[^/\\]*$/.test(process.cwd());
if (isTemporaryClone) restoreGlobalFolder();
if (!isTemporaryClone || !existsSync('dist')) {
  if (!Object.keys(needed).every((name) => existsSync(join('node_modules', name)))) install(needed, '.');
  execSync('npm run build --global=false --location=project', { stdio: 'inherit' });
}
