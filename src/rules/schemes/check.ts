import { evidentHostOf } from '../../guess/hosts';
import { lowerCaseLetters } from '../../syntax/percent';
import { textOf, type Component, type Parts } from '../../syntax/split';
import { shifted, type Edit, type Span } from '../../util/edits';
import { hasRightCheckDigit } from '../check-digits';
import type { RuleContext } from '../context';
import { rfc, type SpecReference } from '../violation';
import { WINDOWS_ADVICE, windowsPathLead } from '../windows-path';
import type { Scheme } from './definition';

const RDF_IRIS: SpecReference = {
  name: 'RDF 1.1 Concepts',
  section: '3.2',
  url: 'https://www.w3.org/TR/rdf11-concepts/#section-IRIs',
};
const XML_SYSTEM_IDS: SpecReference = { name: 'XML 1.0', section: '4.2.2', url: 'https://www.w3.org/TR/xml/#dt-sysid' };

export function checkSchemeRules(context: RuleContext): void {
  checkLevel(context);
  const { scheme } = context;
  if (!scheme) return;
  const isComplete = checkComponents(context, scheme);
  if (isComplete && scheme.patterns.length > 0) checkPatterns(context, scheme);
  checkLowercase(context, scheme);
  if (scheme.legacyQuery && context.parts.query !== null) {
    const message = `${context.schemeName} defines no query; if the "?" is part of the name, write %3F`;
    reportDelimited(context, 'QUERY_IN_LEGACY_SCHEME', 'query', message, scheme.spec);
  }
}

/** What the conformance level, rather than the scheme, requires or prohibits. */
function checkLevel(context: RuleContext): void {
  const { parts, settings, core } = context;
  if (settings.requiresScheme && parts.scheme === null && (parts.host !== null || !parts.path.startsWith(':'))) {
    const isRdf = settings.levels.includes('rdf');
    const hint = evidentHostOf(parts.path) ? '; put "https://" before it' : '';
    const message = `there is no scheme, and ${isRdf ? 'RDF needs an absolute IRI' : 'one is required'}${hint}`;
    const detail = { message, spec: isRdf ? RDF_IRIS : rfc(3986, '4.1') };
    context.report('REQUIRED_COMPONENT_MISSING', { component: 'scheme', text: '', start: core.start }, detail);
  }
  if (
    parts.fragment !== null &&
    settings.levels.includes('xml-system-id') &&
    !context.scheme?.prohibited.includes('fragment')
  ) {
    reportDelimited(
      context,
      'PROHIBITED_COMPONENT_PRESENT',
      'fragment',
      'an XML system identifier has no fragment',
      XML_SYSTEM_IDS,
    );
  }
}

/** Reports missing and prohibited components. Gives `false` if the scheme's patterns would only repeat that. */
function checkComponents(context: RuleContext, { required, prohibited, spec }: Scheme): boolean {
  const { parts, schemeName } = context;
  const present = prohibited.filter((component) => textOf(parts, component) !== null);
  for (const component of present) {
    let hint = component === 'authority' ? `; remove the "//" after "${schemeName}:"` : '';
    if (windowsPathLead(context) !== undefined) hint = `; ${WINDOWS_ADVICE}`;
    reportDelimited(
      context,
      'PROHIBITED_COMPONENT_PRESENT',
      component,
      `${schemeName} allows no ${component}${hint}`,
      spec,
    );
  }
  // In "mailto://name@host" the path is missing only because the authority has taken it.
  if (present.includes('authority')) return false;
  const missing = required.find((component) => {
    const text = textOf(parts, component);
    return text === null || (text === '' && component !== 'authority');
  });
  if (!missing) return true;
  const lacksSlashes = parts.host === null && (missing === 'host' || missing === 'authority');
  const message = `${schemeName} needs ${missing === 'authority' ? 'an' : 'a'} ${missing}${lacksSlashes ? `, after "${schemeName}://"` : ''}; this has none`;
  context.report('REQUIRED_COMPONENT_MISSING', context.piece(missing), { message, spec });
  return false;
}

/** An empty component has no text to mark, so the violation marks its delimiter. */
function reportDelimited(
  context: RuleContext,
  code: 'PROHIBITED_COMPONENT_PRESENT' | 'QUERY_IN_LEGACY_SCHEME',
  component: Component,
  message: string,
  spec: SpecReference | undefined,
): void {
  const piece = context.piece(component);
  const start = component === 'userinfo' ? 0 : -1;
  context.report(code, piece, { message, spec }, piece.text === '' ? { start, end: start + 1 } : undefined);
}

/** Reports, for each component, the first rule and the first piece of advice that it breaks. */
function checkPatterns(context: RuleContext, scheme: Scheme): void {
  const reported = new Set<string>();
  for (const rule of scheme.patterns) {
    const { component, part, message, spec = scheme.spec } = rule;
    const text = textOf(context.parts, component);
    const code = rule.isAdvice ? 'DISCOURAGED_BY_SCHEME' : 'SCHEME_PATTERN_MATCH_FAILED';
    if (text === null || (reported.size > 0 && reported.has(`${component} ${code}`))) continue;
    const narrowed = textOfPart(text, part);
    const item = narrowed === undefined ? undefined : firstInvalidItem(narrowed, rule, context.parts);
    if (!item) continue;
    context.report(code, context.piece(component), { message, spec }, shifted(item, spanOfPart(text, part).start));
    reported.add(`${component} ${code}`);
  }
}

function firstInvalidItem(text: string, rule: Scheme['patterns'][number], parts: Parts): Span | undefined {
  const { separator, match, forbid, checkDigit, isValid } = rule;
  let start = 0;
  for (const item of separator ? text.split(separator) : [text]) {
    const isInvalid =
      match?.test(item) === false ||
      forbid?.test(item) === true ||
      isValid?.(item, parts) === false ||
      (checkDigit !== undefined && !hasRightCheckDigit(checkDigit, item));
    if (isInvalid) return { start, end: start + item.length };
    start += item.length + (separator?.length ?? 0);
  }
  return undefined;
}

function checkLowercase(context: RuleContext, scheme: Scheme): void {
  for (const { component, part, name = `the ${component}`, required, spec = scheme.spec } of scheme.lowercase) {
    const piece = context.piece(component);
    const edit = lowerCaseEdit(piece.text, part);
    if (!edit) continue;
    const message = `${name} ${context.quote(piece, edit)} ${required ? 'must' : 'should'} be in lower case`;
    const code = required ? 'SCHEME_REQUIRES_LOWERCASE' : 'SCHEME_PREFERS_LOWERCASE';
    context.report(code, piece, { message, spec, fix: { text: edit.text } }, edit);
  }
}

/** The edit that puts a part of the text in lower case, or `undefined` if it has no capitals. */
export function lowerCaseEdit(text: string, part: RegExp | undefined): Edit | undefined {
  const found = textOfPart(text, part) ?? '';
  const lowered = lowerCaseLetters(found);
  return lowered === found ? undefined : { ...spanOfPart(text, part), text: lowered };
}

function textOfPart(text: string, part: RegExp | undefined): string | undefined {
  if (!part) return text;
  const match = part.exec(text);
  return match?.[match.length > 1 ? 1 : 0];
}

/** Matches again with the `d` flag, which is several times slower, so it runs only once a violation is found. */
function spanOfPart(text: string, part: RegExp | undefined): Span {
  const indices = part && new RegExp(part, `${part.flags}d`).exec(text)?.indices;
  const [start, end] = indices?.[indices.length > 1 ? 1 : 0] ?? [0, text.length];
  return { start, end };
}
