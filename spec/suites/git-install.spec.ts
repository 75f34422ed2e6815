import { testInstalled } from './installed';
import { snippetsIn } from '../docs';
import { GIT } from './integrations';

const DOCUMENTED = '--allow-git=root git+https://github.com/OWNER/iri-factory.git';

test('the README gives the lines that are tested here', () => {
  const lines = snippetsIn('sh').flatMap(({ code }) => code.split('\n').map((line) => line.replace(/ +#.*/, '')));
  expect(lines).toEqual(expect.arrayContaining([`npm install ${DOCUMENTED}`, `npm install -g ${DOCUMENTED}`]));
});

// This is among the suites because npm installs every development dependency for a local install.
describe('installed from a git URL', () => {
  testInstalled(`git init -q && git add . && ${GIT} commit -qm test`, (source) =>
    DOCUMENTED.replace(/https:.*/, `file://${source}`),
  );
});
