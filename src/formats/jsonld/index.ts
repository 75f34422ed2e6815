import { encodeJson } from '../json/tokens';
import { parseTree } from '../json/tree';
import { MAX_RECORD_LENGTH, wholeTextReader, type CreateReader } from '../reader';
import { readJsonLd } from './document';
import { reportRecords } from './records';

/** In UTF-16 units. A context may come after the keys that it defines, so a document is read whole. */
export const MAX_DOCUMENT_LENGTH = MAX_RECORD_LENGTH;

export const createReader: CreateReader = (sink, options) =>
  wholeTextReader('JSON-LD', MAX_DOCUMENT_LENGTH, (text) => {
    const nodes = parseTree(text, (parseError) => sink.parseError(parseError));
    readJsonLd(nodes, sink, options, () => encodeJson);
    if (options.keepsRecords) reportRecords(text, nodes[0], sink);
  });
