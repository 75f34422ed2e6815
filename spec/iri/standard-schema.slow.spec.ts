import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** T3 Env takes any Standard Schema. It is an ES module, so it runs in a process of its own, on the built package. */
function readEnvironment(runtimeEnv: object) {
  const program = `
    import { createEnv } from '@t3-oss/env-core';
    import { IRIFactory } from 'iri-factory';
    const print = (result) => console.log(JSON.stringify(result));
    const { ENDPOINT } = createEnv({
      server: { ENDPOINT: new IRIFactory({ requireScheme: true }) },
      runtimeEnv: ${JSON.stringify(runtimeEnv)},
      onValidationError(issues) {
        print(issues);
        process.exit();
      },
    });
    print({ host: ENDPOINT.host });`;
  const options = { cwd: join(__dirname, '../..'), encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program], options));
}

test.each([
  [{ ENDPOINT: 'https://xn--kln-sna.example/sparql' }, { host: 'köln.example' }],
  [{ ENDPOINT: 'https://example.org/a b' }, [{ path: ['ENDPOINT'], message: 'a space in the path; write %20' }]],
  [{ ENDPOINT: 'sparql' }, [{ path: ['ENDPOINT'], code: 'REQUIRED_COMPONENT_MISSING' }]],
  [{}, [{ path: ['ENDPOINT'], message: 'expected a string, but got undefined' }]],
])('a consumer of Standard Schema reads %j through a factory', (environment, expected) => {
  expect(readEnvironment(environment)).toMatchObject(expected);
});
