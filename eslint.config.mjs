import js from '@eslint/js';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

const BASICS = ['util', 'syntax', 'guess'];
const LIBRARY = [...BASICS, 'rules', 'iri'];
const LINTER = [...LIBRARY, 'formats', 'linter'];

// What each folder of src may import. Data flows one way, and so do imports.
const MAY_IMPORT = {
  util: [],
  syntax: ['util'],
  guess: BASICS,
  rules: BASICS,
  iri: LIBRARY,
  adapters: LIBRARY,
  formats: [...BASICS, 'iri'],
  linter: LINTER,
  // The page decodes files as the command does. Its build refuses any module of Node's but `buffer`.
  playground: [...BASICS, 'rules', 'formats', 'linter', 'io', 'index', 'text'],
  io: [...BASICS, 'formats', 'linter'],
  config: [...LINTER, 'io'],
  engine: [...LINTER, 'io', 'config'],
  commands: [...LINTER, 'io', 'config', 'engine'],
  report: [...LINTER, 'config', 'commands'],
  server: [...LINTER, 'io', 'config', 'engine', 'commands', 'report'],
  cli: [...LINTER, 'io', 'config', 'engine', 'commands', 'report', 'server'],
};
const NEEDS_NODE = ['io', 'config', 'engine', 'commands', 'report', 'server', 'cli'];

/** Resolves each relative path, so that `./rules` inside src/linter is not taken for src/rules. */
const layers = {
  create(context) {
    const file = new URL(`file:///${context.filename.replaceAll('\\', '/')}`);
    const folderOf = (url) => /.*\/src\/([^/.]+)/.exec(url.pathname)?.[1];
    // The entry point src/syntax.ts has the name of a folder, but is in none.
    const folder = folderOf(new URL('.', file));
    function check(node) {
      const path = node?.value;
      if (typeof path !== 'string' || !(folder in MAY_IMPORT)) return;
      const target = path.startsWith('.') ? folderOf(new URL(path, file)) : undefined;
      if (target !== undefined && target !== folder && !MAY_IMPORT[folder].includes(target)) {
        context.report({ node, message: `src/${folder} may import only: ${MAY_IMPORT[folder].join(', ')}.` });
      } else if ((path.startsWith('node:') || builtinModules.includes(path)) && !NEEDS_NODE.includes(folder)) {
        context.report({ node, message: 'This code runs in browsers too.' });
      }
    }
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': ({ source }) =>
        check(source),
      'CallExpression[callee.name="require"]': (call) => check(call.arguments[0]),
    };
  },
};

export default [
  { ignores: ['dist', 'build', 'coverage', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  {
    languageOptions: {
      globals: Object.fromEntries(
        ['Buffer', 'console', 'performance', 'process', 'URL'].map((name) => [name, 'readonly']),
      ),
    },
    // Control and combining characters are this project's subject.
    rules: { 'no-control-regex': 'off', 'no-misleading-character-class': 'off', eqeqeq: 'error' },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  ...ts.configs.recommendedTypeCheckedOnly.map((config) => ({ ...config, files: ['src/**/*.ts'] })),
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { layers } } },
    rules: {
      'local/layers': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // An async function without `await` is how a throw becomes a rejection, as an interface may need.
      '@typescript-eslint/require-await': 'off',
    },
  },
  {
    // AssemblyScript has integers of several widths, which TypeScript takes all for `number`.
    files: ['src/engine/scanner/assembly/*.ts'],
    rules: { '@typescript-eslint/no-unnecessary-type-assertion': 'off', 'no-loss-of-precision': 'off' },
  },
  {
    files: Object.keys(MAY_IMPORT).flatMap((folder) => (NEEDS_NODE.includes(folder) ? [] : `src/${folder}/**`)),
    ignores: ['src/playground/files.ts'],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process'] },
  },
];
