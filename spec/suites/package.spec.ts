import { ROOT } from '../cli/harness';
import { testInstalled } from './installed';

describe('installed from a tarball', () => {
  // `npm run test:suites` has just built the package. The test of a git URL builds it from a bare checkout.
  testInstalled(
    `cp -r "${ROOT}/dist" . && npm pkg delete scripts.prepare && npm pack --silent`,
    (source) => `${source}/iri-factory-*.tgz`,
  );
});
