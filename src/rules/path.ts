import { hasDotSegment, leadingDotsLength, removeDotSegments } from '../syntax/dot-segments';
import type { Parts } from '../syntax/split';
import { difference } from '../util/edits';
import { matchesOf, type Detail, type RuleContext } from './context';

const DOT_SEGMENT = /(?<![^/])\.\.?(?![^/])/g;

export function checkPath(context: RuleContext): void {
  const { scheme, host, path } = context.parts;
  if (path === '' && host && (context.schemeName === 'http' || context.schemeName === 'https')) {
    const message = 'the path is empty; RDF takes this and the form with "/" for two resources, and prefers that one';
    context.report('EMPTY_PATH_SHOULD_BE_SLASH', context.piece('path'), { message, fix: { text: '/' } });
  }
  if (!hasDotSegment(path)) return;
  let initial = scheme === null && host === null ? leadingDotsLength(path) : 0;
  // "/.//x" is how a path that begins with "//" is kept from reading as an authority.
  if (host === null && path.startsWith('/.//')) initial = 2;
  const fix = removalOfDots(context.parts);
  context.reportEach(
    'NON_INITIAL_DOT_SEGMENT',
    context.piece('path'),
    matchesOf(path, DOT_SEGMENT),
    (dots, where, span) =>
      span.start < initial
        ? undefined
        : { message: `a "${dots}" segment ${where}; some readers remove it and others keep it`, fix },
  );
}

/** RFC 3986 §5.2.4, for a path from the root; but none that would then read as an authority. */
function removalOfDots({ host, path }: Parts): Detail['fix'] {
  if (!path.startsWith('/')) return undefined;
  const plain = removeDotSegments(path);
  if (host === null && plain.startsWith('//')) return undefined;
  const edit = difference(path, plain);
  return { text: edit.text, span: edit };
}
