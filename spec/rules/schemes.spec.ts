import { IRIFactory, type FactoryOptions } from '../../src';
import { fixed, found, messages } from './found';

const list = (text: string): string[] => text.trim().split(/\s+/);

test.each(
  list(`
    wss://h/a?b ftp://u@h/a;type=I file:/a file:///a file://h/a file:////h/a
    mailto: mailto:?subject=a&body= mailto:a.b@c,dd@ee mailto:%22a..b%22@c mailto:%22mailto:%22@c
    mailto:%22a@b%22@c mailto:a@%5B192.0.2.1%5D mailto:o'b!%2F%3D@c mailto:é@é.example?subject=a:b@c,d
    news:comp.lang.* news:id@host news://h/group news:a%2Fb@c news://h/ nntp://h/group nntp://h/group/12
    ldap:/// ldap://h ldap://h/dc=a?cn?SUB?(a=b)?!x ldap://h/cn%3Da??one ldap://h/???(a=b)
    ldap://h/o=a%5C,b,%202.5.4.6=c+d=e?*,+,1.1,cn;binary?one?(&(a=b)(!(c=d)))?1.2=a
    urn:ab:c/d:e urn:a-1:b?+r?=q#f urn:ab:c?=q urn:${'a'.repeat(32)}:b urn:oid:1.0.23 urn:oid2:x urn:ex:isbn:x urn:ab:c:/d
    urn:isbn:0-306-40615-2 urn:isbn:080442957x urn:isbn:979-10-90636-07-1 urn:issn:0317-8471 urn:issn:2434561X
    did:web:example.org%3A8080:a did:key:zA/b?c#d did:a1::b did:a:café did:a:caf%C3%A9
    urn:urn-7:a urn:xy-a:b urn:ex:%41 oid:1.3.6 oid:/ISO/a tag:Ann@a.example,2020-02-29:%41
    data:image/svg%2Bxml;a=b%2Fc,%FF?%E9 data:;base64,QQ%0D%0A==
    data:, data:text/plain,a;b data:;charset=utf-8,a data:text/plain;a=bb;c=d;base64,QQ== data:;BASE64,+/Q%3D data:,a;b,c data:,a;base64,_
    tag:example.org,2020: tag:ann.b@example.org,2020-12-31:A/b,c tag:a,2020-01:b tag:a,2020-10-09:b tag:a,2020-10-29:b
    tel:+1-201-555-0123 tel:+(1)2;ext=12;flag tel:+1;isub=a@b;a;b=c/d tel:7042;phone-context=example.com tel:*%231A;phone-context=+1 tel:+1;ext-a=b
    tel:%2A1;phone-context=%2B1 tel:1;ext=2;phone-context=a.example.;a
    geo:0,0 geo:0,180;u=5 geo:-90,180.00,-12.55 geo:89.99,-179.99;u=35.25;ab=c geo:100,200;crs=moon geo:90.00,012;crs=wgs84;uv geo:1,2;CRS=a;U=1;a=%2F
  `),
)('%s is clean', (text) => {
  expect(found(text)).toBe('');
});

test.each([
  ['ftp://h/a;type=ax', 'ax', 'a, i or d'],
  ['ftp://h/a;type=xa', 'xa', 'a, i or d'],
  ['file:a/b', 'a/b', 'absolute path'],
  ['mailto:a@b,c', 'c', 'one "@"'],
  ['mailto:a@b@c', 'a@b@c', 'one "@"'],
  ['mailto:mailto:a@b', 'mailto:a@b', 'written once'],
  ...list('a/b@c a&b@c a;b@c a=b@c a@b/ a@b&cc=c').map((address) => [`mailto:${address}`, address, 'percent-encoded']),
  ...list('%20a@b a@b%20 a(b)@c a:b@c a@b:25 %3Ca@b%3E a%2Cb@c %22a%22b%22@c a@%5Bb a%0A@b').map((address) => [
    `mailto:${address}`,
    address,
    'outside double quotes',
  ]),
  ['mailto:a@b?cc=c@d?body=e', 'cc=c@d?body=e', 'one "?"'],
  ['mailto:a@b?cc=c&body=1=2', 'body=1=2', '%3D'],
  ...list('aa..b@c .a@b a.@b a@.b a@bb..c a@b.').map((address) => [`mailto:${address}`, address, 'dots between']),
  ['mailto:a@b?cc=d&subject', 'subject', 'name=value'],
  ['mailto:a@b,.c@d', '.c@d', 'dots between'],
  ...list('a/b /a / a/b@c a%3E@b a,b a%20b').map((name) => [`news:${name}`, name, 'newsgroups']),
  ['nntp://h/a*', 'a*', "group's name"],
  ['news:a@b@c', 'a@b@c', 'newsgroups'],
  ['nntp://h/g/1x', '/g/1x', 'article-number'],
  ['ldap://h/people', 'people', 'distinguished name'],
  ['ldap://h/?cn?subs', 'subs', 'base, one or sub'],
  ['ldap://h/?cn?none', 'none', 'base, one or sub'],
  ['ldap://h/o=Acme,Inc', 'o=Acme,Inc', 'distinguished name'],
  ['ldap://h/?cn,,sn', 'cn,,sn', 'names of attributes'],
  ['ldap://h/?(a=b)', '(a=b)', 'names of attributes'],
  ...list('sub (a=b (a=b)) )a=b(').map((filter) => [`ldap://h/???${filter}`, filter, 'a comparison']),
  ['ldap://h/????a,=b', '=b', 'extension'],
  ['ldap://h/=a=b', '=a=b', 'distinguished name'],
  ['ldap://h/?aa?one?c?d?e', 'aa?one?c?d?e', 'four parts'],
  ['urn::a', ':a', 'needs a namespace after'],
  ['urn:ab:', 'ab:', 'a colon and a name'],
  ...list(`a ab- -ab a.b ${'a'.repeat(33)}`).map((nid) => [`urn:${nid}:c`, nid, '2 to 32']),
  ['urn:ab:/cd', '/cd', 'cannot begin'],
  ['urn:ab:c?a=b', 'a=b', '"?+" or "?="'],
  ['urn:ab:c?+', '+', '"?+" or "?="'],
  ['urn:uuid:0f8fad5b-d9cb-469f-a165-70867728950e0', '0f8fad5b-d9cb-469f-a165-70867728950e0', 'five groups'],
  ['urn:oid:1.02.3', '02', 'leading zeros'],
  ['urn:oid:1.2a', '2a', 'leading zeros'],
  ['urn:isbn:1230306406157', '1230306406157', '978 or 979'],
  ['urn:isbn:0306406153', '0306406153', 'check digit'],
  ['urn:issn:0317-84711', '0317-84711', '8 digits'],
  ['urn:issn:00317-8471', '00317-8471', '8 digits'],
  ['urn:issn:0317-847X', '0317-847X', 'check digit'],
  ['did:web', 'web', 'did:method:identifier'],
  ['did:w-b:a', 'w-b:a', 'did:method:identifier'],
  ['did:web:a:', 'a:', 'inner colons'],
  ['did:web:a=b', 'a=b', 'inner colons'],
  ['data:text/plain', 'text/plain', 'a comma'],
  ['data:text,a', 'text', 'type/subtype'],
  ...list('a(b/c a/b@c a/b%20 a/é a/b%2Fc').map((type) => [`data:${type},a`, type, 'is ASCII']),
  ['data:a/b;%20c=d,a', '%20c=d', 'name=value'],
  ['data:a/b/c,a', 'a/b/c', 'type/subtype'],
  ['data:a/b;c=d;utf8,a', 'utf8', 'name=value'],
  ['data:a/b;=c=d,a', '=c=d', 'name=value'],
  ['data:a/b;base64;c=d,a', 'base64', 'comes last'],
  ...list('a_b a%2Ab %FF a=b a===').map((data) => [`data:a/b;base64,${data}`, data, 'base64 data']),
  ['tag:example.org:a', 'example.org:a', 'tag:authority,date:specific'],
  ['tag:example.org,20:a', '20', 'YYYY'],
  ...list('20 12020 2020-13 2020-00 2020-01-32 2020-01-00').map((date) => [`tag:a,${date}:x`, date, 'YYYY']),
  ['tel:+1a', '+1a', 'global telephone number'],
  ['tel:+-', '+-', 'global telephone number'],
  ['tel:++1', '++1', 'global telephone number'],
  ['tel:x1;phone-context=a', 'x1', 'number is digits'],
  ['tel:1x;phone-context=a', '1x', 'number is digits'],
  ['tel:1%20;phone-context=a', '1%20', 'number is digits'],
  ['tel:555', '555', 'phone-context'],
  ['tel:555;a=+1', '555;a=+1', 'phone-context'],
  ['tel:+1;ext=1a', 'ext=1a', 'extension is digits'],
  ...list('a= a=b=c a=b,c a_b isub ext').map((parameter) => [`tel:+1;${parameter}`, parameter, 'name=value']),
  ['tel:%2B1', '%2B1', 'must not be escaped'],
  ...list('+1a 123 a_b -a.example').map((to) => [`tel:1;phone-context=${to}`, `phone-context=${to}`, 'domain name']),
  ['tel:+1;a;A=1', 'a;A=1', 'only once'],
  ['tel:+1;ext=1;isub=a', 'ext=1;isub=a', 'both'],
  ...list('b;a a;ext=1 phone-context=a;ext=1 a;phone-context=a').map((all) => [`tel:+1;${all}`, all, 'comes first']),
  ...list('1 1,2,3,4 a1,2 1.,2').map((place) => [`geo:${place}`, place, 'latitude,longitude']),
  ...list('90.1,0 0,180.1 -91,0 0,1000').map((place) => [`geo:${place};crs=wgs84`, place, '-90 to 90']),
  ['geo:1,2;u=1m', 'u=1m', 'metres'],
  ['geo:1,2;u', 'u', 'metres'],
  ...list('crs crs= crs=a_b').map((parameter) => [`geo:1,2;${parameter}`, parameter, 'reference system']),
  ...list('a= a=b=c a=b/c a=b,c a_b').map((parameter) => [`geo:1,2;${parameter}`, parameter, 'name=value']),
  ...list('u=1;u=1 crs=a;CRS=a u=1;crs=a a;u=1 crs=a;b;u=1').map((all) => [`geo:1,2;${all}`, all, 'at most once']),
])('%s breaks its scheme at %s', (text, marked, rule) => {
  expect(found(text)).toBe(`SCHEME_PATTERN_MATCH_FAILED(${marked})`);
  expect(messages(text)).toContain(rule);
});

test.each([
  ...list('a_b a..b a- -a é.example 00:1b:63 +1').map((name) => [`tag:${name},2020:x`, name, 'domain name']),
  ['tag:a,2021-02-29:x', '2021-02-29', 'calendar'],
  ['urn:x-a:b', 'x-a', 'experimental'],
  ...list('urn-abc urn-0 urn-07').map((nid) => [`urn:${nid}:b`, nid, 'IANA assigns']),
  ['oid:1.02', '02', 'leading zeros'],
  ['mailto:?body=http://a.example/', 'body=http://a.example/', '%2F'],
  ['mailto:a@b#c', 'c', 'no fragment'],
  ['ftp://h/a;b', ';', '%3B'],
  ['ldap://h/???a=b', 'a=b', 'parentheses'],
  ['data:a/b;c=d/e,f', 'c=d/e', 'percent-encoded'],
])('%s is only discouraged, at %s', (text, marked, rule) => {
  expect(found(text)).toBe(`DISCOURAGED_BY_SCHEME(${marked})`);
  expect(messages(text)).toContain(rule);
  expect(new IRIFactory().create(text).hasViolation(false)).toBe(false);
});

test('a bare UUID is checked, and its scheme stays unregistered', () => {
  expect(found('uuid:0f8fad5b')).toBe('UNREGISTERED_IANA_SCHEME(uuid) DISCOURAGED_BY_SCHEME(0f8fad5b)');
  expect(found('uuid:0f8fad5b-d9cb-469f-a165-70867728950e')).toBe('UNREGISTERED_IANA_SCHEME(uuid)');
});

test('an escaped digit in a telephone number is only a needless escape', () => {
  expect(found('tel:+%31;ext=%32')).toBe(
    'SUPERFLUOUS_ASCII_PERCENT_ENCODING(%31) SUPERFLUOUS_ASCII_PERCENT_ENCODING(%32)',
  );
});

test('the fragment of a data IRI is text, though its data is bytes', () => {
  expect(found('data:,%E9#%E8')).toBe('NOT_UTF8_ESCAPE(%E8)');
});

test.each([
  ...list('http https ws wss ftp nntp').map((name) => [
    `${name}:/a`,
    `${name} needs a host, after "${name}://"; this has none`,
  ]),
  ['http://:81/', 'http needs a host; this has none'],
  ['ldap:/dc=a', 'ldap needs an authority, after "ldap://"; this has none'],
  ...list('file://h news: nntp://h').map((text) => [text, `${text.split(':')[0]} needs a path; this has none`]),
  ...list('mailto urn did data tag tel geo').map((name) => [
    `${name}://a`,
    `${name} allows no authority; remove the "//" after "${name}:"`,
  ]),
  ...list('ws wss file ldap').map((name) => [`${name}://u@h/a=b`, `${name} allows no userinfo`]),
  ['ws://h/#', 'ws allows no fragment'],
  ['file://h:1/a', 'file allows no port'],
  ['tel:+1?a', 'tel allows no query'],
  ['geo:1,2?z=3', 'geo allows no query'],
  ...list('ftp file news nntp').map((name) => [
    `${name}://h/a?b`,
    `${name} defines no query; if the "?" is part of the name, write %3F`,
  ]),
])('%s: %s', (text, message) => {
  expect(messages(text)).toBe(message);
});

test.each(Object.entries({ http: 80, https: 443, ws: 80, wss: 443, ftp: 21, news: 119, nntp: 119, ldap: 389 }))(
  '%s names DNS hosts, on port %i',
  (name, port) => {
    expect(found(`${name}://a..b:${port}/${name === 'ldap' ? 'a=b' : 'a'}`)).toBe(
      `NOT_DNS_NAME(.) DEFAULT_PORT_SHOULD_BE_OMITTED(${port})`,
    );
  },
);

test.each([
  ['urn:UUID:0F8FAD5B-D9CB-469F-A165-70867728950E', 'urn:uuid:0f8fad5b-d9cb-469f-a165-70867728950e'],
  ['did:WEB:A', 'did:web:A'],
  ['tag:Example.org,2020:A', 'tag:example.org,2020:A'],
  ['tag:Ann@Example.org,2020:A', 'tag:Ann@example.org,2020:A'],
])('%s is lowered to %s', (text, expected) => {
  expect(fixed(text)).toBe(expected);
});

test('the host of a file IRI is a DNS name', () => {
  expect(found('file://a..b/c')).toBe('NOT_DNS_NAME(.)');
});

test.each([
  ['urn:uuid:a', 9562, '4'],
  ['urn:oid:a', 3061, '2'],
  ['urn:uuid:0F8FAD5B-D9CB-469F-A165-70867728950E', 4122, '3'],
  ['geo:91,0', 5870, '3.4.2'],
  ['htp:a', 7595, '6'],
  ['http://3com.xn--4dbrk0ce/', 5893, '2'],
  ['urn:a:b', 8141, '2'],
])('%s cites the RFC of the rule that it breaks', (text, number, section) => {
  const url = `https://www.rfc-editor.org/rfc/rfc${number}#section-${section}`;
  expect(new IRIFactory().create(text).violations()).toMatchObject([{ spec: { name: `RFC ${number}`, section, url } }]);
});

test.each(['isbn:0306406153', 'issn:0317-847X'])('a wrong check digit in urn:%s cites the registration', (name) => {
  const [violation] = new IRIFactory().create(`urn:${name}`).violations();
  expect(violation?.spec.url).toBe(`https://www.iana.org/assignments/urn-formal/${name.slice(0, 4)}`);
});

test('capitals in a UUID are advice, and no syntax error', () => {
  const uuid = '0F8FAD5B-D9CB-469F-A165-70867728950E';
  expect(found(`urn:uuid:${uuid}`)).toBe(`SCHEME_PREFERS_LOWERCASE(${uuid})`);
});

test.each([
  ['ws://@h/', '@'],
  ['ws://h/#', '#'],
  ['tel:+1?', '?'],
])('the empty component that %s must not have is marked by its %s', (text, delimiter) => {
  expect(found(text)).toBe(`PROHIBITED_COMPONENT_PRESENT(${delimiter})`);
});

test.each([
  ...list('localhost:80 example.org:80/a').map((text) => [text, 'a host and a port']),
  ...list('example.org:a80 my:a.b-c').map((text) => [text, 'a prefixed name']),
  ...list('example.org:80a example.org://h/80 localhosts:80 mylocalhost:80 my:a/b wd://h/a').map((text) => [
    text,
    "IANA's registry",
  ]),
])('the message for the unregistered scheme of %s speaks of %s', (text, hint) => {
  expect(messages(text)).toContain(hint);
});

describe('own schemes', () => {
  const spec = { name: 'Shelf marks', section: '2', url: 'https://example.org/shelf' };
  const options: FactoryOptions = {
    schemes: {
      Shelf: {
        spec,
        patterns: [
          { component: 'path', part: '^row:(.*)', separator: '::', match: /^\d+$/gy, message: 'a row is numbers' },
          { component: 'path', forbid: 'x', message: 'no x' },
          { component: 'query', part: /\d+/, forbid: '^0', message: 'no leading zero' },
        ],
        lowercase: [{ component: 'fragment', caseInsensitive: true }],
      },
      urn: false,
      other: false,
    },
  };

  test.each([
    ['shelf:row:1::22::3', ''],
    ['shelf:row:1::2x::y', 'SCHEME_PATTERN_MATCH_FAILED(2x)'],
    [
      'shelf:box?n=01#A',
      'SCHEME_PATTERN_MATCH_FAILED(box) SCHEME_PATTERN_MATCH_FAILED(01) SCHEME_PREFERS_LOWERCASE(A)',
    ],
    ['urn:anything', ''],
    ['other:a', 'UNREGISTERED_IANA_SCHEME(other)'],
    ['constructor:a', 'UNREGISTERED_IANA_SCHEME(constructor)'],
  ])('%s', (text, expected) => {
    expect(found(text, options)).toBe(expected);
  });

  test.each([
    ['isbn', '9780306406157', '9780306406158'],
    ['issn', '0317-8471', '0317-8472'],
  ] as const)('they can ask for the check digit of an %s', (checkDigit, right, wrong) => {
    const schemes = { shelf: { patterns: [{ component: 'path', checkDigit, message: 'mistyped' }] } } as const;
    expect([right, wrong].map((path) => messages(`shelf:${path}`, { schemes }))).toEqual(['', 'mistyped']);
  });

  test('their specification is cited, and their case rule joins the ladder', () => {
    const iri = new IRIFactory(options).create('shelf:a#B');
    expect(iri.violations()).toMatchObject([{ spec, message: 'the fragment "B" should be in lower case' }]);
    expect(String(iri.normalize())).toBe('shelf:a#b');
  });

  test('changing the rules afterwards changes no factory', () => {
    const rules = { required: ['query' as const] };
    const factory = new IRIFactory({ schemes: { shelf: rules } });
    rules.required.pop();
    expect([factory, factory.with({})].map((each) => each.create('shelf:a').hasViolation())).toEqual([true, true]);
  });
});
