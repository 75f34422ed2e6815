import type { Head } from './head';
import { rootOf } from './xml';

/** Manifests, lock files and settings. Their addresses follow the tool's own rules, as `git@host:repo` does. */
const NAMES = [
  // JavaScript
  /(?:package|npm-shrinkwrap|bower|jsr|deno|lerna|nx|turbo|rush|angular|biome|tslint|typedoc|api-extractor)\.json/,
  /(?:.+\.)?[jt]sconfig(?:[.-].+)?\.json/,
  // Other languages
  /(?:composer|elm|vcpkg|dub|cookiecutter|pyrightconfig|compile_commands|CMake(?:User)?Presets)\.json/,
  /(?:project\.assets|.+\.deps|.+\.runtimeconfig|launchSettings|appsettings(?:\..+)?)\.json/,
  /(?:.+[._-])?(?:requirements|constraints)(?:[._-].+)?\.(?:txt|in)|CMakeLists\.txt/,
  /(?:pubspec|environment|pnpm-workspace)\.ya?ml/,
  // Building and deploying
  /(?:renovate|vercel|firebase|devcontainer|devbox|cspell|.+\.postman_(?:collection|environment))\.json/,
  /(?:action|mkdocs|_config|codecov|Chart|(?:docker-)?compose(?:\..+)?|azure-pipelines)\.ya?ml/,
  /robots\.txt|sources\.list/,
  // By convention
  /.+[.-]lock(?:\.json|\.ya?ml)?/,
  /.+\.(?:config|conf)\.json/,
  /\.[^.]*rc(?:\..+)?|\.[^.].*\.(?:json|ya?ml)/,
];
const TOOL_FILE = new RegExp(String.raw`^(?:${NAMES.map(({ source }) => source).join('|')})$`, 'i');
const IN_TOOL_FOLDER = /(?:^|[/\\])(?:\.(?:github|gitlab|circleci|vscode|devcontainer)|node_modules)[/\\]/;
const MAX_NAME_LENGTH = 255;
const MAX_PATH_LENGTH = 1000;

/** Whether a path is that of a file which some tool owns, such as `package.json`. */
export function isToolFile(path: string): boolean {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return (name.length <= MAX_NAME_LENGTH && TOOL_FILE.test(name)) || IN_TOOL_FOLDER.test(path);
}

/** Whether a path is that of a template, as `templates/card.ttl` and `card.template.ttl` are. */
export function isNamedAsTemplate(path: string): boolean {
  return /(?:^|[/\\._-])(?:templates?|tmpl|tpl)[/\\._-]/i.test(path);
}

/** The YAML and XML of build tools, CI and deployment, by the path from the folder that is being checked. */
const SETTINGS_PATHS = [
  // Ansible
  /(?:roles\/.+\/(?:tasks|handlers|defaults|vars|meta)|playbooks|molecule|group_vars|host_vars)\/.+/,
  /(?:(?:tasks|handlers|defaults|vars|meta)\/main|galaxy|requirements)\.ya?ml/,
  // Helm and its like
  /(?:charts?|helm)\/(?:.+\/)?(?:ci|tests|unittests)\/.+|templates\/.+/,
  /(?:(?:[^/]+[._-])?values(?:[._-][^/]+)?|helmfile|kustomization|skaffold|serverless)\.ya?ml/,
  // CI and packaging
  /(?:appveyor|buildspec|cloudbuild|Taskfile|snapcraft|recipe\/meta|[^/]+[._-](?:ci|pipelines?))\.ya?ml/,
  // Java and Android
  /(?:application|bootstrap)(?:-[^/]+)?\.ya?ml|(?:pom|build|ivy|web)\.xml/,
  /res\/(?:values|xml)(?:-[^/]+)?\/[^/]+\.xml/,
];
const SETTINGS_PATH = new RegExp(`(?:^|/)(?:${SETTINGS_PATHS.map(({ source }) => source).join('|')})$`);

/** YAML is a tool's if it has all the patterns of one row. */
const YAML_SIGNS: readonly (readonly RegExp[])[] = [
  [/^apiVersion:/m, /^kind:/m], // Kubernetes
  [/^[- ] (?:hosts|import_playbook):/m, /^[- ] (?:tasks|roles|import_playbook):/m], // Ansible
  [/^ {0,20}(?:- )?ansible[._][\w.]{1,60}:/m],
  [/^(?:services|jobs|stages|steps|pipelines):/m, /^ {0,20}(?:- )?(?:build|script|run|uses|commands?|ports):/m], // Compose, CI
  [/^AWSTemplateFormatVersion:/m],
];

const SETTINGS_ROOT = /^(?:config|configuration|settings|beans|plist|phpunit|ruleset|ivy-module|testsuites?)$/i;
const TOOL_NAMESPACE = /\/\/(?:maven\.apache\.org|schemas\.android\.com)\/|\/developer\/msbuild\/|\/XSL\/Transform$/;

/**
 * Whether plain YAML or XML holds some tool's settings. Far more of it does than is data, so this is a looser guess than
 * `isToolFile`, and only keeps a file in a folder from being read.
 */
export function seemsSettings(path: string, format: 'yaml' | 'xml', head: Head): boolean {
  if (SETTINGS_PATH.test(path.replaceAll('\\', '/').slice(-MAX_PATH_LENGTH))) return true;
  if (format === 'yaml') return YAML_SIGNS.some((signs) => signs.every((sign) => sign.test(head.text)));
  const root = rootOf(head);
  if (!root) return false;
  return SETTINGS_ROOT.test(root.local) || [...root.attributes.values()].some((value) => TOOL_NAMESPACE.test(value));
}
