// RDF/XML: https://www.w3.org/TR/rdf-syntax-grammar/
import type { CreateReader } from '../reader';
import { createXmlReader } from '../xml';
import { RdfDocument } from './document';

export const createReader: CreateReader = (output, options) =>
  createXmlReader(output, (sink, values) => new RdfDocument(sink, values, options));
