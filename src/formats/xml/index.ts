// XML 1.0 with namespaces, for RDF/XML, OWL/XML and plain XML. The tokenizer passes declarations to the DTD, and tags and text
// to an `XmlDocument`, which knows where its format keeps IRIs.
import type { Reader, Sink } from '../reader';
import type { XmlDocument } from './document';
import { Dtd } from './dtd';
import { Entities } from './entities';
import { EntityFixGuard } from './entity-fix-guard';
import { Tokenizer } from './tokenizer';
import { Values } from './values';

/** With `checksEntities`, an entity that begins like an IRI is checked at its declaration, as a prefix is. */
export function createXmlReader(
  output: Sink,
  createDocument: (sink: Sink, values: Values) => XmlDocument,
  { checksEntities = true } = {},
): Reader {
  const entities = new Entities(output);
  const guard = new EntityFixGuard(output, entities);
  const values = new Values(guard, entities);
  const dtd = new Dtd(guard, entities, values, checksEntities);
  const tokenizer = new Tokenizer(guard, createDocument(guard, values), dtd, entities);
  return {
    read(text, isLast) {
      let consumed: number | undefined;
      try {
        return (consumed = tokenizer.read(text, isLast));
      } finally {
        // After a fatal error, the IRIs before it are still reported.
        guard.flush(isLast ? consumed : undefined);
      }
    },
  };
}
