import { isAddress, isFilePath, isNameForIris, isOneIri, isRelativeLink } from '../../src/guess/values';
import { sorts } from './sorts';

sorts(
  isAddress,
  ['https://e.org/a', ' https://e.org/a ', 'https://e.org/annual report.pdf', 'www.e.org'],
  [
    'https://e.org/a is the main site',
    'https://e.org/a is gone',
    'https://e.org/a (archived)',
    'https://e.org, mostly',
    'https://.*\\.e\\.org',
  ],
);

sorts(
  isOneIri,
  ['https://e.org/100%', ' https://e.org/a', 'urn:isbn:1'],
  ['https://e.org/a b', 'www.e.org', '<https://e.org/a>', 'https://e.org/a">here</a>', 'https://*.e.org/*'],
);

sorts(
  isRelativeLink,
  ['./a', '../a b', '/a', '#a', '?a=1', '//e.org/a', 'items/1', 'a.json', 'common.json#/$defs/a', 'v1.0/a', '.'],
  ['www.e.org/a', 'e.org', 'e.co.jp/a', 'http//e.org', 'broken', 'not available', 'N/A', 'a@e.org'],
);

sorts(
  isNameForIris,
  ['URL', 'image_url', 'imageUrl', 'dcat:downloadURL', 'links', 'homePage', 'Web site', 'a.href'],
  ['curl', 'url_type', 'blink', 'id'],
);

sorts(isFilePath, ['/my page', 'images/my logo.png'], ['CC BY 4.0', 'and/or some such']);
