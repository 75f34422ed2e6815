import type { IRI } from '../iri/iri';
import type { Violation } from '../rules/violation';
import { maskEmbeddedPasswords, maskPasswords } from '../syntax/password';
import { decodeComponent } from '../syntax/percent';
import { split, type Parts } from '../syntax/split';
import { visible } from '../util/describe';
import { citation, entryOf } from './catalogue';
import { joinLines } from './layout';
import { excerptOf } from './marked-line';
import { Renderer } from './renderer';
import { inertJson, type ReportOptions } from './reporter';
import { errorsAndWarnings } from './wording';

/** All that is shown of an IRI, with every password masked. */
interface Portrait {
  readonly iri: string;
  readonly isWellFormed: boolean;
  readonly raw: Parts;
  readonly decoded: Parts;
  readonly hostKind: IRI['hostKind'];
  readonly repaired: string;
  readonly normalized: string;
  readonly ascii: string;
  readonly violations: readonly Violation[];
}

const PART_NAMES = ['scheme', 'userinfo', 'host', 'port', 'path', 'query', 'fragment'] as const;
const LABEL_WIDTH = 'normalised'.length;

function portraitOf(iri: IRI): Portrait {
  const text = iri.toString();
  const masked = maskPasswords(text);
  const raw = split(masked);
  // Decoding can bring an address to light, with its password.
  const decode = (part: string): string => maskEmbeddedPasswords(decodeComponent(part));
  const repaired = iri.repair();
  return {
    iri: masked,
    isWellFormed: iri.isWellFormed,
    raw,
    decoded: {
      ...raw,
      userinfo: raw.userinfo && decode(raw.userinfo),
      host: iri.host,
      path: decode(raw.path),
      query: raw.query && decode(raw.query),
      fragment: raw.fragment && decode(raw.fragment),
    },
    hostKind: iri.hostKind,
    repaired: maskPasswords(repaired.toString()),
    // From the repaired text, so that these two are forms that one can use.
    normalized: maskPasswords(repaired.normalize().toString()),
    ascii: maskPasswords(repaired.toASCIIString()),
    violations: iri.violations(),
  };
}

/** One IRI taken apart and judged, as a line of JSON. */
export function showJson(iri: IRI): string {
  return `${inertJson(portraitOf(iri))}\n`;
}

/** One IRI taken apart and judged, for people. */
export function showText(iri: IRI, options: ReportOptions): string {
  const renderer = new Renderer(options);
  const { faint, strong } = renderer.paint;
  const portrait = portraitOf(iri);
  const { raw, decoded } = portrait;
  const row = (label: string, value: string): string => `${strong(label.padEnd(LABEL_WIDTH))}  ${value}`;
  const spell = (text: string): string => (text === '' ? faint('(empty)') : visible(text));
  const partRows = (name: keyof Parts): string[] => {
    const [written, meant] = [raw[name], decoded[name]];
    if (written === null) return [];
    const kind =
      name === 'host' && portrait.hostKind && portrait.hostKind !== 'name' ? faint(`  (${portrait.hostKind})`) : '';
    return [row(name, spell(written) + kind), ...(meant && meant !== written ? [row('  decoded', spell(meant))] : [])];
  };
  const formRow = (label: string, form: string): string => row(label, spell(form));
  return joinLines([
    formRow('IRI', portrait.iri),
    '',
    ...PART_NAMES.flatMap(partRows),
    '',
    ...(portrait.repaired === portrait.iri ? [] : [formRow('repaired', portrait.repaired)]),
    formRow('normalised', portrait.normalized),
    formRow('ASCII', portrait.ascii),
    '',
    ...portrait.violations.flatMap((violation) => drawViolation(renderer, portrait.iri, violation)),
    drawVerdict(renderer, portrait),
  ]);
}

function drawViolation(renderer: Renderer, iri: string, violation: Violation): string[] {
  const { code, severity, fix, spec } = violation;
  return [
    renderer.headline(violation),
    ...renderer.snippet(' ', excerptOf(iri, violation), severity),
    ...(fix ? renderer.fixHelp(' ', { iri, fix }) : renderer.advice(' ', entryOf(code).advice)),
    renderer.note(' ', `see ${visible(citation(spec))}  ${renderer.paint.faint(visible(spec.url))}`),
    '',
  ];
}

function drawVerdict({ paint }: Renderer, { isWellFormed, violations }: Portrait): string {
  const errors = violations.filter(({ severity }) => severity === 'error').length;
  const found = errorsAndWarnings({ errors, warnings: violations.length - errors });
  const tone = errors > 0 ? 'error' : found !== '' || !isWellFormed ? 'warning' : 'good';
  return paint[tone](`${isWellFormed ? 'Well-formed' : 'Not well-formed'}, with ${found || 'no violations'}.`);
}
