import type { Span } from '../../util/edits';
import { BASE, type Sink } from '../reader';
import type { XmlDocument } from '../xml/document';
import { matchAt } from '../xml/lexical';
import { RDF } from '../xml/namespaces';
import type { StartTag } from '../xml/tag';

const ENTITY_NAME = /<!ENTITY\s+([^\s%"'>]+)/y;

/** Cuts RDF/XML into the children of `rdf:RDF`, and its prolog and root into declarations and the frame around them. */
export class RdfXmlRecords {
  #state: 'start' | 'prolog' | 'children' | 'done' = 'start';
  #isInComment = false;
  #depth = 0;

  constructor(
    private readonly sink: Sink,
    private readonly document: XmlDocument,
  ) {}

  readonly follow = (source: string, piece: Span, isInSection: boolean): void => {
    if (this.#state === 'start') {
      this.sink.record(piece.start, 'frame', { standIn: `<rdf:RDF xmlns:rdf="${RDF}"/>\n` });
      this.#state = 'prolog';
    }
    const { root, depth } = this.document;
    if (this.#state === 'children') this.#inRoot(source, piece);
    else if (this.#state === 'prolog' && root) this.#atRoot(root.tag, piece);
    else if (this.#state === 'prolog') this.#inProlog(source, piece, isInSection);
    this.#depth = depth;
  };

  #inProlog(source: string, { start, end }: Span, isInSection: boolean): void {
    if (this.#isInComment) {
      // As a declaration of nothing, a comment with a bad byte in it can go to the rejects alone.
      if (!isInSection) this.sink.record(end, 'declaration');
      this.#isInComment = isInSection;
    } else if (source.startsWith('<!--', start)) {
      this.sink.record(start, 'frame');
      this.#isInComment = true;
    } else {
      const name = matchAt(ENTITY_NAME, source, start)?.[1];
      if (name !== undefined) this.#declaration({ start, end }, `&${name};`);
    }
  }

  /** A root that is a node itself (RDF/XML §2.6) is one record, which ends with the file. */
  #atRoot(root: StartTag, { start }: Span): void {
    this.sink.record(start, 'frame');
    this.#state = 'done';
    if (root.qualifiedName.local !== 'RDF') return;
    for (const { name, start, value, qualifiedName } of root.error ? [] : root.attributes) {
      const span = { start, end: value.end + 1 };
      if (name === 'xml:base') this.#declaration(span, BASE);
      else if (qualifiedName.isDeclaration) this.#declaration(span, `${name.slice('xmlns:'.length)}:`);
    }
    this.sink.record(root.after, 'frame', { closer: root.isEmpty ? '' : `\n</${root.name}>\n` });
    if (!root.isEmpty) this.#state = 'children';
  }

  #inRoot(source: string, { start, end }: Span): void {
    const { root, depth } = this.document;
    // After an error of the root's own, the reader does not know which elements are nodes.
    if (root!.element.hasError || (depth === 0 && this.#depth > 1)) {
      this.sink.record(end, 'rest');
      this.#state = 'done';
    } else if (depth === 0) {
      this.sink.record(end, 'frame', { closer: '' });
      this.#state = 'done';
    } else if (depth === 1 && (this.#depth > 1 || isEmptyElement(source, start, end))) {
      this.sink.record(end);
    }
  }

  #declaration({ start, end }: Span, name: string): void {
    this.sink.record(start, 'frame');
    this.sink.record(end, 'declaration', { declares: [name] });
  }
}

function isEmptyElement(source: string, start: number, end: number): boolean {
  return source[start] === '<' && source.startsWith('/>', end - 2);
}
