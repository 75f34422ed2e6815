import { hasSpacesOnlyInNames, isProse, isSentence, mayBeProse } from '../../src/guess/prose';
import { sorts } from './sorts';

const at = (...paths: string[]) => paths.map((path) => `https://example.org/${path}`);

// Each group is more plainly prose than the one before.
const NAMES = at('annual report', 'annual report/a b', '2019 budget for schools.xlsx', 'Category:Isle of Man');
const UNCLEAR = at('about Our team', 'a.html home', 'annual report/Q42 Adams');
const REMARKS = at('a (archived)', 'a is gone', 'a, mostly');
const SENTENCES = [...at('a our main site', 'a is in notes.txt'), 'ask the curator'];

sorts(hasSpacesOnlyInNames, NAMES, [...UNCLEAR, ...REMARKS, ...SENTENCES]);
sorts(mayBeProse, [...NAMES, ...UNCLEAR, ...REMARKS, ...SENTENCES], at('a', 'a '));
sorts(isProse, [...REMARKS, ...SENTENCES, ...at('a\nb')], [...NAMES, ...UNCLEAR]);
sorts(isSentence, SENTENCES, [...NAMES, ...UNCLEAR, ...REMARKS]);
