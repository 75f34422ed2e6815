import fc from 'fast-check';
import type { IRIFactory } from '../../src';
import { BUILT_IN_SCHEMES } from '../../src/rules/schemes/built-in';
import { applyEdits } from '../../src/util/edits';
import { anyFactory, anyText, damaged, holds } from './arbitraries';

const EXAMPLES: Record<string, string> = {
  http: '//example.org/a/b?c#d //u:p@köln.example:80 //xn--kln-sna.example/',
  https: '//example.org:443/a?b=c //[::1]/a',
  ws: '//example.org:80/chat?a',
  wss: '//example.org',
  ftp: '//u@example.org/a/b;type=i',
  file: '/a/b ///c:/a //localhost/a //example.org/a',
  news: 'comp.lang.* id@example.org //example.org/a.b //example.org/',
  nntp: '//example.org/a.b/12 //example.org:119/a',
  mailto: 'Ann.b@Example.org,c@d?subject=a&body=b %22a%22@b',
  ldap: '//example.org/cn=a,dc=b?cn,sn?sub?(a=b)?!x=y ///',
  urn: 'Ex:a/b?+c#d isbn:0-306-40615-2 issn:0317-8471 oid:1.3.6 uuid:0F8FAD5B-D9CB-469F-A165-70867728950E',
  did: 'example:a:b/c?d#e',
  data: 'text/plain;charset=utf-8,a/b ;base64,QQ== ,a',
  tag: 'Ann@Example.org,2020-01-31:a/b',
  tel: '+1-201;ext=1;a=b;b *1;phone-context=example.org',
  geo: '48.2,16.3,9;crs=wgs84;u=4;a=b',
  oid: '1.3.6',
  uuid: '0f8fad5b-d9cb-469f-a165-70867728950e',
};

// What normalizing or a fix removes, decodes or replaces.
const respellable = fc.constantFrom(
  ...'/.. /../ /. /./ /%2E%2E . %2E %7E %2D %41 %31 %2520 %252F %252C %C3%A9 Ã© A É ² ／ ； ﬁ \u037E \u200B \u200F \xAD \xA0'.split(
    ' ',
  ),
  ' ',
);

/** An example with a few insertions, and with a few of its characters escaped or replaced. */
function respelled(examples: string[]): fc.Arbitrary<string> {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.option(respellable, { freq: 4 })), { maxLength: 3 });
  return fc.tuple(fc.constantFrom(...examples), edits).map(([example, drawn]) =>
    drawn.reduce((text, [place, removed, inserted]) => {
      const index = place % (text.length + 1);
      const escape = Buffer.from(text.charAt(index)).toString('hex').replace(/../g, '%$&');
      return text.slice(0, index) + (inserted ?? escape) + text.slice(index + (inserted === null ? 1 : removed));
    }, example),
  );
}

function expectNoNewError(factory: IRIFactory, text: string): void {
  // Errors that are hidden behind a more specific code count as being there.
  const errorsOf = (each: string): string[] =>
    factory
      .create(each)
      .allViolations()
      .flatMap(({ code, severity }) => (severity === 'error' ? code : []));
  const iri = factory.create(text);
  const before = errorsOf(text);
  const results = [
    ['normalize', String(iri.normalize())],
    ['repair', String(iri.repair())],
    ...iri.violations().flatMap(({ code, fix }) => (fix ? [[code, applyEdits(text, [fix])] as const] : [])),
  ] as const;
  const added = results.flatMap(([operation, result]) =>
    factory
      .create(result)
      .violations(false)
      .flatMap(({ code }) => (before.includes(code) ? [] : { operation, result, code })),
  );
  expect(added).toEqual([]);
}

describe('law 8: normalize, repair and every fix add no error', () => {
  test.each(Object.keys(BUILT_IN_SCHEMES))('in %s', (scheme) => {
    const rest = respelled(EXAMPLES[scheme]!.split(' '));
    holds([anyFactory, fc.oneof(rest, damaged(rest)).map((each) => `${scheme}:${each}`)], expectNoNewError, 150);
  });

  test('in any text', () => {
    holds([anyFactory, anyText], expectNoNewError);
  });
});
