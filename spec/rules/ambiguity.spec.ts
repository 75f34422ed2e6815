import { IRIFactory } from '../../src';
import { anyLevel, anyText, holds } from '../iri/arbitraries';
import { fixed, messages } from './found';

const SITE = 'https://example.org/';
const factory = new IRIFactory();
const repaired = (text: string): string => String(factory.create(text).repair());

describe('text with one reading is repaired', () => {
  test.each([
    'annual report.pdf',
    'annual report',
    'annual report/2020',
    'page 2',
    'my script.js',
    'Val de Loire',
    'Val d%C3%A9 Nord',
    'Trinidad and Tobago',
    'Climate change',
    'Île de Ré',
    '東京 タワー',
    'wiki/Category:Living people',
    'Report - final (1).pdf',
    '2019 budget for schools.xlsx',
    'Shared Documents/Web Pages/',
    'search?q=linked data&lang=en',
    'a#:~:text=Call For Papers',
    'faq.htm#Grant County International Airport',
  ])('the spaces of %j', (rest) => {
    expect(repaired(SITE + rest)).toBe(SITE + rest.replaceAll(' ', '%20'));
  });

  test.each([
    [`${SITE}100%`, `${SITE}100%25`],
    [`${SITE}100% cotton.pdf`, `${SITE}100%25%20cotton.pdf`],
    [`${SITE}?size[0]=9&a=b|c&year>2000`, `${SITE}?size%5B0%5D=9&a=b%7Cc&year%3E2000`],
    [`${SITE}"Heroes"`, `${SITE}%22Heroes%22`],
    [`${SITE}a#b#c`, `${SITE}a#b%23c`],
    [`${SITE}?id={5B00AA02-CFA6-43A4-9CA3-6E0A11F4B7C3}`, `${SITE}?id=%7B5B00AA02-CFA6-43A4-9CA3-6E0A11F4B7C3%7D`],
    [
      'https://doi.org/10.1002/22:9<846::AID-B10>3.0.CO;2-R',
      'https://doi.org/10.1002/22:9%3C846::AID-B10%3E3.0.CO;2-R',
    ],
    ['ftp://ada@example.org@example.com/', 'ftp://ada%40example.org@example.com/'],
    ['file:///c|/a b.txt', 'file:///c:/a%20b.txt'],
    ['urn:example:a b', 'urn:example:a%20b'],
    ['plots/first plot.png', 'plots/first%20plot.png'],
    [` \t${SITE}a\r\n`, `${SITE}a`],
    [`\uFEFF<${SITE}a b>`, `${SITE}a%20b`],
    [`\xA0\u200B${SITE}`, SITE],
  ])('%j', (text, expected) => {
    expect(repaired(text)).toBe(expected);
  });
});

describe.each([
  [
    'a URI template',
    [`${SITE}{z}/{x}/{y}.png`, `${SITE}{{ id }}/a`, `${SITE}\${X}`, `${SITE}?q=%s`, `${SITE}%%HOME%%`],
    [`${SITE}$(id)/a b`, `${SITE}<your id>`, 'https://{s}.example.org/a b', '{{ base }}/a', `HTTP://h:80/%7e/{id}`],
    [`${SITE}%releaseTag%.zip`, `${SITE}%id%`, `${SITE}?v=%v2%`],
  ],
  [
    'several IRIs',
    [`${SITE}a ${SITE}b`, `${SITE}a\n${SITE}b`, `${SITE}?a=1|${SITE}`, `${SITE}v#A,${SITE}w#B`, `${SITE}v#A${SITE}w#B`],
    [`<${SITE}a> <${SITE}b>`, 'urn:ex:a urn:ex:b', `${SITE}a www.example.org`, `${SITE}a ada@example.com`],
    [`${SITE}a example.nl`, `${SITE}a example.se`, `${SITE}a example.kr`, `${SITE}a tel:+15550100`],
  ],
  [
    'an expression',
    ['n < 5 && ?n', `${SITE}?query=ASK { ?s ?p ?o }`, `${SITE}[a-z]+`, `${SITE}(a|b)`, `${SITE}a^^xsd:anyURI`],
    [`${SITE}" + id`],
  ],
  [
    'markup',
    [`${SITE}a"`, `${SITE}a">Home`, `${SITE}a>`, `${SITE}a].`, `${SITE}a</a>`, `${SITE}a<br>`, `${SITE}a[/url]`],
    [`${SITE}a\``, `${SITE}a](b)`, `${SITE}l&#39;eau#top`, '"quoted"', '[ex:a]', `${SITE}a" target="_blank`],
  ],
  [
    'backslashes may',
    [`${SITE}results\\plot.png`, `${SITE}O\\Brien\\%20a`, 'http:\\\\example.org\\a'],
    ['http://good.example\\@evil.example/', 'http://good.example\\%20@evil.example/'],
  ],
  ['a tab or a line break', [`${SITE}b\tMy title`], [`${SITE}long\nname`]],
  [
    'text, not an IRI',
    ['Note: ask the curator first', 'PERSON:Ada Lovelace', 'File:My photo.jpg'],
    ['tel:+1 555', 'mailto: a@c'],
  ],
  ['which host', ['http://example.org a@b/', 'http:/example.org/a b'], ['http://exa_%mple.org/a b']],
  ['beside a delimiter', [`${SITE} a`, `${SITE}a /b`, `${SITE}a  # main site`], [`${SITE}?a= 1`, `${SITE}a ./b`]],
  [
    'other text',
    [`${SITE}c is where the data lives`, `${SITE}a (archived 2019)`, `${SITE}a archived`, `${SITE}about Our team`],
    [`${SITE}a.html home`, `${SITE}a.png b.png`, `${SITE}Q42 Douglas Adams`, `${SITE}about-us team`, `${SITE}a - home`],
    [`${SITE}a, b`, `${SITE}a   home`, `${SITE}docs for users`, `${SITE}a 公式サイト`, `${SITE}a text/html`],
    [
      `${SITE}Paris capital of France`,
      `${SITE}a see notes.txt`,
      `${SITE}a does anyone know?`,
      `${SITE}docs main site`,
      `${SITE}x9Z what a night!#boxing`,
    ],
  ],
  ['a label, a version', [`${SITE}a|Home page`, `${SITE}ValueSet/a|4.0.1`], [`${SITE}a|`]],
  ['an escape seems', [`${SITE}caf%u00E9`, `${SITE}a%2`], [`${SITE}caf%C3%A`, `${SITE}a%%20b`]],
  ['which "#"', [`${SITE}v##a`], [`${SITE}C#/intro#top`, `${SITE}a#b#:~:text=c`]],
])('where the message says %j', (description, ...rows) => {
  const mayBeOneIri = !/template|several|expression|a tab|not an IRI|which host/.test(description);
  test.each(rows.flat())('%j has no safe fix, and an unsafe one only for the spaces of what may be one IRI', (text) => {
    expect(messages(text)).toContain(description);
    expect([repaired(text), fixed(text)]).toEqual([text, mayBeOneIri ? text.replaceAll(' ', '%20') : text]);
  });
});

test.each([
  ['https://doi.org/ 10.1000/182', 'https://doi.org/10.1000/182'],
  ['PMID: 1234', 'PMID:1234'],
  [`${SITE}Gr\\%C3\\%B6bner`, `${SITE}Gr%C3%B6bner`],
  [`${SITE}?q={"a":1}`, `${SITE}?q=%7B%22a%22:1%7D`],
  [`${SITE}logs/%Y`, `${SITE}logs/%25Y`],
  [`${SITE}page-[n].html`, `${SITE}page-%5Bn%5D.html`],
  [`${SITE}a\x07b`, `${SITE}a%07b`],
  ['C:\\My Files\\a', 'file:///C:/My%20Files/a'],
])('%j has a likely reading, %j, as an unsafe fix', (text, expected) => {
  expect([repaired(text), fixed(text)]).toEqual([text, expected]);
});

test.each(['%env(HOME)%', '%first name%', '%year%01', '%DbName%', '%1', '%1%', '%@', '%-5s', '%$name%', '%~dp0'])(
  '%j may be a placeholder, so it has no safe fix',
  (placeholder) => {
    const text = `${SITE}${placeholder}/a`;
    expect(messages(text)).toContain('may be a template');
    expect(repaired(text)).toBe(text);
  },
);

test('a sentence keeps even the white space around it', () => {
  expect(repaired(' TODO: ask the owner ')).toBe(' TODO: ask the owner ');
});

test('a repair never changes the host that a browser reads', () => {
  holds([anyText], (text) => {
    if (URL.canParse(text)) expect(new URL(repaired(text)).host).toBe(new URL(text).host);
  });
});

test('law 8: a repair leaves no error that was not there before', () => {
  holds([anyLevel, anyText], (each, text) => {
    const iri = each.create(text);
    const before = iri.allViolations().map(({ code }) => code);
    expect(
      iri
        .repair()
        .violations(false)
        .filter(({ code }) => !before.includes(code)),
    ).toEqual([]);
  });
});
