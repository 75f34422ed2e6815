import { IRIFactory } from '../../src';
import { maskEmbeddedPasswords, maskPasswords } from '../../src/syntax/password';

const list = (text: string): string[] => text.trim().split(/\s+/);

// The password is what stands between the braces.
describe.each(
  list(String.raw`
    http://bob:{123/SECRET}@host http://bob:{1234?SECRET}@db.example/a http://bob:{7#SECRET}@192.0.2.1:5432
    http:\/\/bob:{123\/SECRET}@host http:\\bob:{123/SECRET}@host
    http:\\bob:{SECRET}@host HTTP:\\\\bob:{SECRET}@host http:\bob:{SECRET}@host http:bob:{SECRET}@host
    http//bob:{SECRET}@host postgres:\\bob:{SECRET}@host
    bob:{SECRET}@host bob.b:{SECRET!}@db.example:5432/a bob:{SECRET@1}@192.0.2.1 bob:{SECRET}@[::1]
  `),
)('%s', (marked) => {
  const text = marked.replace(/[{}]/g, '');
  const masked = marked.replace(/\{(.*)\}/, (_, password: string) => '*'.repeat(password.length));

  test('is masked alone and inside a line', () => {
    expect(maskPasswords(text)).toBe(masked);
    const line = (iri: string): string => `<${iri}> "${iri}" 1,${iri},2 url=${iri}`;
    expect(maskEmbeddedPasswords(line(text))).toBe(line(masked));
  });

  test('shows in no violation and no error', () => {
    const factory = new IRIFactory();
    expect(JSON.stringify(factory.create(text).allViolations())).not.toMatch(/secret/i);
    expect(() => factory.construct(`${text} `)).toThrow(/^(?!.*secret)/is);
  });
});

test.each(
  list(String.raw`
    mailto:a@b MAILTO:a@b.example sip:bob@host sips:bob@host xmpp:a@b/c acct:a@b news:id@host cid:a@b email:a@b.example
    rdfs:label@en skos:prefLabel@de-CH
    tag:a@b.example,2000:c urn:a:b@c npm:pkg@1.0 npm:pkg@alpha pkg:npm/a@b name:pkg@1.0 name:pkg@^1 name:pkg@v2.1
    name:pkg@latest github:a/b@c image:tag@sha256:0123abcd image:tag@sha256:0123456789 git@host:a/b "a:b"@en 12:30@home
    http://localhost:1234/a@b http://a.example:123/a@b http://web:8080/a@b http://web:123/@b http://web:123/a@1.0
    http://web:123/users/a@b http://web:123?to=a@b http://a.example/b:c@d C:\a:b@c text\nmailto:a@b
  `),
)('%s holds no password', (text) => {
  expect(maskPasswords(text)).toBe(text);
});

// Nothing is timed: at this size, quadratic work would not end.
test.each(['a:b@1,', ':\\\\', '\\', 'a', '1', '//a:1/', ' a:@@', 'http:'])(
  'a long run of %j is searched once',
  (unit) => {
    const text = `http:${unit.repeat(300_000 / unit.length)} @`;
    expect(maskEmbeddedPasswords(text)).toHaveLength(text.length);
  },
);
