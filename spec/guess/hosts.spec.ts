import { beginsWithHost, evidentHostOf, isEmailAddress } from '../../src/guess/hosts';
import { sorts } from './sorts';

sorts(
  beginsWithHost,
  [
    'example.org',
    'example.nl',
    'example.se?a',
    'example.pl/a',
    'example.co.za',
    'Example.com:80',
    'www.example.museum',
  ],
  ['index.html', 'script.pl', 'model.pt', 'three.js/build', 'example.organ', 'a/example.org'],
);

test('evidentHostOf leaves out what could be a file or a folder', () => {
  expect(['example.org#a', 'example.kr/a', 'www.example.nl'].map(evidentHostOf)).toEqual([
    'example.org',
    'example.kr',
    'www.example.nl',
  ]);
  expect(['example.nl', 'ASP.NET/a', 'my_site.com', 'gov.uk/staff.csv'].filter(evidentHostOf)).toEqual([]);
});

sorts(isEmailAddress, ['ada@example.org', 'ada.l+a@example.pl'], ['logo@2x.png', 'lib@next.js', 'ada@example']);
