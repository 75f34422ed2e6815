import { quote } from '../util/describe';
import type { Span } from '../util/edits';
import { detached } from '../util/strings';
import type { Sink } from './reader';

/** Prefixes beyond this many are reported at every use, so that memory stays bounded. */
const MAX_REMEMBERED_PREFIXES = 10_000;

/** Reports each undeclared prefix of a document once, at its first use. */
export class UndeclaredPrefixes {
  /** The messages, by prefix. */
  readonly #reported = new Map<string, string>();

  constructor(private readonly sink: Pick<Sink, 'parseError' | 'repeat'>) {}

  /** `prefix` is the text as the message should show it. */
  report(prefix: string, { start, end }: Span, customMessage?: string): void {
    const code = 'FILE_UNDECLARED_PREFIX';
    const earlier = this.#reported.get(prefix);
    if (earlier !== undefined) return this.sink.repeat?.({ code, message: earlier, start });
    const message = customMessage ?? `the prefix ${quote(prefix)} is not declared; this is its first use`;
    if (this.#reported.size < MAX_REMEMBERED_PREFIXES) this.#reported.set(detached(prefix), detached(message));
    this.sink.parseError({ code, message, start, end });
  }
}

/** The prefixes that every OWL document may use without declaring them (OWL 2 Structural Specification §2.4). */
export const STANDARD_PREFIXES: Readonly<Record<string, string>> = {
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
  owl: 'http://www.w3.org/2002/07/owl#',
};
