// Both guesses go by the path from the folder that is being checked, so naming the test folder itself overrules them.

const TEST_FOLDER =
  /(?:^|[/\\])(?:(?:unit[_-]?)?test(?:s|ing|[_-]?(?:data|cases|suites?|files|resources))?|fixtures|__(?:data|fixtures|mocks|tests)__)[/\\]/i;
const SAYS_WRONG =
  /(?<![a-z])(?:invalid|bad|broken|malformed|ill-?formed|not[_-](?:wf|well|valid)|corrupt(?:ed)?|negative|x?fail(?:ing)?)(?![a-z])/i;

/** Whether a file is the input or the expected output of a test, which may depend on its every byte. */
export function isTestData(path: string): boolean {
  return TEST_FOLDER.test(path);
}

/** Whether a file is test data whose path says that it is wrong on purpose, as `tests/invalid/a.ttl` does. */
export function isWrongOnPurpose(path: string): boolean {
  const start = path.search(TEST_FOLDER);
  return start >= 0 && SAYS_WRONG.test(path.slice(start).replace(/(?<=[a-z])(?=[A-Z])/g, '-'));
}
