import { beginsAsIri, looksLikeIri, mayHaveScheme } from '../../src/guess/iri-start';
import { sorts } from './sorts';

sorts(
  looksLikeIri,
  [
    ...['https://e.org/a b', ' HTTP://e.org', 's3://bucket', 'urn:isbn:1', 'mailto:a@e.org', 'tel:+1', 'geo:1,2'],
    ...['data:text/plain,a', 'http//e.org', 'http:\\\\e.org', 'htp:/e.org', 'www.e.org'],
  ],
  [
    ...['12:30:00', '2024-01-01T12:30:00Z', 'note: call back', 'tel: 555', 'info:none', 'C:\\Users\\a', 'C://Users'],
    ...['GO:0008150', 'aa:bb:cc:dd:ee:ff', 'localhost:8080', 'see http://e.org', 'a@e.org', 'HTTP/1.1', 'http/client'],
    ...['File:Map.png', 'file:../lib'],
  ],
);

sorts(
  beginsAsIri,
  ['https://e.org', 'urn:a:b', 'tag:e.org,2020:a'],
  [' https://e.org', 'www.e.org', 'http//e.org', 'ex:a'],
);

sorts(
  mayHaveScheme,
  ['minecraft:stone', '<ex:a>', '\u200Bex:a', 'PMID: 1234'],
  ['Note: call back', 'services:', '2024-01-01T12:30:00Z', 'a/b:c'],
);
