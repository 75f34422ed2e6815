import {
  escapedTemplateSpan,
  hasTemplateTag,
  isTemplateInCode,
  mayBeTemplate,
  templateSpans,
} from '../../src/guess/templates';
import { sorts } from './sorts';

const placeholdersOf = (text: string): string[] => templateSpans(text).map(({ start, end }) => text.slice(start, end));

describe('templateSpans', () => {
  test.each([
    '{id}',
    '{}',
    '{0}',
    '{+path}',
    '{?q,lang}',
    '{first name}',
    '{"First Name"}',
    '{{ id }}',
    '{{{id}}}',
    '{{ page.url | escape }}',
    '{% if a %}',
    '${HOME}',
    '${{ github.sha }}',
    '%{id}',
    '$(id)',
    '<%= id %>',
    '<?php echo $id ?>',
    '<your id>',
    '<int:id>',
    '[id]',
    '[[id]]',
    '[?species]',
    '[...slug]',
    '%%HOME%%',
    '@@version@@',
    '%BASE%',
    '%postname%',
    '%releaseTag%',
    '%id%',
    '%v2%',
    '%kernel.root_dir%',
    '%(id)s',
    '%s',
    '%d',
    '%1$s',
  ])('finds %s', (placeholder) => {
    expect(placeholdersOf(`https://example.org/${placeholder}/a`)).toEqual([placeholder]);
  });

  test('finds each of several', () => {
    expect(placeholdersOf('https://{s}.example.org/{z}/{x}.png')).toEqual(['{s}', '{z}', '{x}']);
  });

  test.each([
    'https://example.org/100%',
    'https://example.org/100%sure',
    'https://example.org/10%off20%',
    'https://example.org/%d0%b0%C3%A9',
    'https://example.org/%7Bid%7D',
    'https://example.org/a%20CAT%20b',
    'https://example.org/?filter[id]=1&$top=2',
    'https://example.org/?q={"a":1}',
    'https://example.org/?id={3F2504E0-4F89-11D3-9A0C-0305E82C3301}',
    'https://example.org/?query=ASK { ?s ?p ?o }',
    'https://example.org/a<br>',
    'https://doi.org/10.1002/(SICI)1096-8628(19960102)61:1<10::AID-AJMG2>3.0.CO;2-1',
    'http://[::1]/',
    '<urn:example:a>',
  ])('finds none in %s', (text) => {
    expect(placeholdersOf(text)).toEqual([]);
  });
});

test('escapedTemplateSpan finds a name in escaped braces, but no TeX and no GUID', () => {
  expect(escapedTemplateSpan('/a/%7Bid%7D')).toEqual({ start: 3, end: 11 });
  expect(escapedTemplateSpan('/%5Csum_%7Bi%7D')).toBeUndefined();
  expect(escapedTemplateSpan('/%7BAF2504E0-4F89-11D3-9A0C-0305E82C3301%7D')).toBeUndefined();
});

sorts(hasTemplateTag, ['{{ a', '{% if', '${a}', '#{a}', '{$a}', '<%= a', '<?php'], ['{a}', '$a', '<?xml']);

sorts(isTemplateInCode, ['/{id}', '/{{ a', '/<%= a', '/$id', '/%format'], ['/50%off', '/a%20b', '/$1']);

sorts(
  mayBeTemplate,
  ['/%Y', '/{a:{b}}', '/page-[n]', 'http://[host]/'],
  ['/100%', '/?a[b]=1', '/{3F2504E0-4F89-11D3-9A0C-0305E82C3301}', 'http://[fe80::1]/100%'],
);
