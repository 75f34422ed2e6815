// The files that a project keeps as they are. Each guess goes by the path from the folder that is being checked, so naming
// the inner folder overrules it.
import { splitCamelCase } from '../../util/strings';

const TEST_FOLDER =
  /(?:^|[/\\])(?:(?:unit[_-]?)?test(?:s|ing|[_-]?(?:data|cases|suites?|files|resources))?|fixtures|__(?:data|fixtures|mocks|tests)__)[/\\]/i;
const SAYS_WRONG =
  /(?<![a-z])(?:invalid|bad|broken|malformed|ill-?formed|not[_-](?:wf|well|valid)|corrupt(?:ed)?|negative|x?fail(?:ing)?)(?![a-z])/i;
const RETIRED_FOLDER = /(?:^|[/\\])_?(?:migrations?|deprecated|obsolete|legacy|archived?|attic|old)[/\\]/i;
const VENDORED_FOLDER = /(?:^|[/\\])(?:vendor(?:ed)?|third[_-]?party|cache)[/\\]/i;
/** The Ontology Development Kit extracts these from other ontologies: https://incatools.github.io/ontology-development-kit/ */
const IMPORT_MODULE = /(?:^|[/\\])imports[/\\][^/\\]+_import\.\w+$/;

/** Whether a file is in a folder for migrations or retired work. */
export function isRetired(path: string): boolean {
  return RETIRED_FOLDER.test(path);
}

/** Whether a file is one that nobody edits to please a linter: test data, retired work or another project's. */
export function isSetAside(path: string): boolean {
  return isTestData(path) || isRetired(path) || VENDORED_FOLDER.test(path) || IMPORT_MODULE.test(path);
}

/** Whether a file is the input or the expected output of a test, which may depend on its every byte. */
export function isTestData(path: string): boolean {
  return TEST_FOLDER.test(path);
}

/** Whether a file is test data whose path says that it is wrong on purpose, as `tests/invalid/a.ttl` does. */
export function isWrongOnPurpose(path: string): boolean {
  const start = path.search(TEST_FOLDER);
  return start >= 0 && SAYS_WRONG.test(splitCamelCase(path.slice(start), '-'));
}
