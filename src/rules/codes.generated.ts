// Generated from violation-codes.json by `npm run generate`.
import type { CodeFacts } from './code-facts';

/** The name of an entry in violation-codes.json. */
export type ViolationCode =
  | 'ILLEGAL_CHARACTER'
  | 'PERCENT_ENCODING_SHOULD_BE_UPPERCASE'
  | 'SUPERFLUOUS_NON_ASCII_PERCENT_ENCODING'
  | 'SUPERFLUOUS_ASCII_PERCENT_ENCODING'
  | 'UNWISE_CHARACTER'
  | 'CONTROL_CHARACTER'
  | 'NON_XML_CHARACTER'
  | 'DISCOURAGED_XML_CHARACTER'
  | 'NON_INITIAL_DOT_SEGMENT'
  | 'EMPTY_SCHEME'
  | 'SCHEME_MUST_START_WITH_LETTER'
  | 'LOWERCASE_PREFERRED'
  | 'PORT_SHOULD_NOT_BE_EMPTY'
  | 'DEFAULT_PORT_SHOULD_BE_OMITTED'
  | 'PORT_SHOULD_NOT_BE_WELL_KNOWN'
  | 'PORT_SHOULD_NOT_START_IN_ZERO'
  | 'BIDI_FORMATTING_CHARACTER'
  | 'WHITESPACE'
  | 'DOUBLE_WHITESPACE'
  | 'NOT_XML_SCHEMA_WHITESPACE'
  | 'NON_URI_CHARACTER'
  | 'IP_V6_OR_FUTURE_ADDRESS_SYNTAX'
  | 'IPv6ADDRESS_SHOULD_BE_LOWERCASE'
  | 'IP_V4_OCTET_RANGE'
  | 'NOT_DNS_NAME'
  | 'USE_PUNYCODE_NOT_PERCENTS'
  | 'ILLEGAL_PERCENT_ENCODING'
  | 'LONE_SURROGATE'
  | 'DNS_LABEL_DASH_START_OR_END'
  | 'BAD_IDN_UNASSIGNED_CHARS'
  | 'BAD_IDN'
  | 'HAS_PASSWORD'
  | 'DISCOURAGED_IRI_CHARACTER'
  | 'BAD_BIDI_SUBCOMPONENT'
  | 'DNS_LENGTH_LIMIT'
  | 'DNS_LABEL_LENGTH_LIMIT'
  | 'NOT_UTF8_ESCAPE'
  | 'NOT_UTF8_ESCAPE_IN_HOST'
  | 'BAD_DOT_IN_IDN'
  | 'UNREGISTERED_IANA_SCHEME'
  | 'UNREGISTERED_NONIETF_SCHEME_TREE'
  | 'NOT_NFC'
  | 'NOT_NFKC'
  | 'DEPRECATED_UNICODE_CHARACTER'
  | 'UNDEFINED_UNICODE_CHARACTER'
  | 'PRIVATE_USE_CHARACTER'
  | 'UNICODE_CONTROL_CHARACTER'
  | 'UNASSIGNED_UNICODE_CHARACTER'
  | 'UNICODE_WHITESPACE'
  | 'COMPATIBILITY_CHARACTER'
  | 'REQUIRED_COMPONENT_MISSING'
  | 'PROHIBITED_COMPONENT_PRESENT'
  | 'SCHEME_REQUIRES_LOWERCASE'
  | 'SCHEME_PREFERS_LOWERCASE'
  | 'SCHEME_PATTERN_MATCH_FAILED'
  | 'QUERY_IN_LEGACY_SCHEME'
  | 'PORT_OUT_OF_RANGE'
  | 'DOUBLED_SCHEME'
  | 'DOUBLE_PERCENT_ENCODING'
  | 'UTF8_READ_AS_LATIN1'
  | 'MIXED_SCRIPT_HOST'
  | 'REPLACEMENT_CHARACTER'
  | 'EMPTY_PATH_SHOULD_BE_SLASH'
  | 'PUNYCODE_IN_IRI'
  | 'DISCOURAGED_BY_SCHEME'
  | 'UNEXPANDED_PREFIX'
  | 'MISSING_SCHEME'
  | 'LOCAL_FILE_PATH'
  | 'PLACEHOLDER'
  | 'HTML_ENTITY'
  | 'BAD_IDENTIFIER'
  | 'HAS_USERINFO'
  | 'FILE_SYNTAX'
  | 'FILE_ENCODING'
  | 'FILE_UNDECLARED_PREFIX'
  | 'CONTEXT_NOT_LOADED'
  | 'BAD_SUPPRESSION'
  | 'NAMESPACE_NEAR_MISS'
  | 'NAMESPACE_NOT_ALLOWED'
  | 'INCONSISTENT_SPELLING'
  | 'UNKNOWN_TERM'
  | 'NAMESPACE_WITHOUT_DELIMITER'
  | 'RESOLVED_AGAINST_FILE'
  | 'IRI_TOO_LONG'
  | 'UNDEFINED_TERM'
  | 'INCONSISTENT_NAMESPACE'
  | 'INCONSISTENT_ONTOLOGY_IRI';

// prettier-ignore
export const CODES: Readonly<Record<ViolationCode, CodeFacts>> = {
  ILLEGAL_CHARACTER: {"number":0,"category":"syntax","severity":"error","spec":{"name":"RFC 3986","section":"2","url":"https://www.rfc-editor.org/rfc/rfc3986#section-2"}},
  PERCENT_ENCODING_SHOULD_BE_UPPERCASE: {"number":1,"category":"minting","severity":"warning","style":true,"spec":{"name":"RFC 3986","section":"2.1","url":"https://www.rfc-editor.org/rfc/rfc3986#section-2.1"}},
  SUPERFLUOUS_NON_ASCII_PERCENT_ENCODING: {"number":2,"category":"minting","severity":"off","style":true,"levels":["iri","rdf","xlink","xml-schema","xml-system-id"],"spec":{"name":"RFC 3987","section":"3.2","url":"https://www.rfc-editor.org/rfc/rfc3987#section-3.2"}},
  SUPERFLUOUS_ASCII_PERCENT_ENCODING: {"number":3,"category":"minting","severity":"warning","style":true,"spec":{"name":"RFC 3986","section":"2.3","url":"https://www.rfc-editor.org/rfc/rfc3986#section-2.3"}},
  UNWISE_CHARACTER: {"number":4,"category":"syntax","severity":"error","levels":["uri","iri","rdf"],"spec":{"name":"RFC 3986","section":"2","url":"https://www.rfc-editor.org/rfc/rfc3986#section-2"}},
  CONTROL_CHARACTER: {"number":5,"category":"syntax","severity":"error","levels":["uri","iri","rdf"],"spec":{"name":"RFC 3987","section":"2.2","url":"https://www.rfc-editor.org/rfc/rfc3987#section-2.2"}},
  NON_XML_CHARACTER: {"number":6,"category":"must","severity":"error","levels":["xlink","xml-schema","xml-system-id"],"spec":{"name":"XML 1.0","section":"2.2","url":"https://www.w3.org/TR/xml/#charsets"}},
  DISCOURAGED_XML_CHARACTER: {"number":7,"category":"should","severity":"warning","levels":["xlink","xml-schema","xml-system-id"],"spec":{"name":"XML 1.0","section":"2.2","url":"https://www.w3.org/TR/xml/#charsets"}},
  NON_INITIAL_DOT_SEGMENT: {"number":8,"category":"minting","severity":"warning","spec":{"name":"RFC 3986","section":"6.2.2.3","url":"https://www.rfc-editor.org/rfc/rfc3986#section-6.2.2.3"}},
  EMPTY_SCHEME: {"number":9,"category":"syntax","severity":"error","spec":{"name":"RFC 3986","section":"3.1","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.1"}},
  SCHEME_MUST_START_WITH_LETTER: {"number":10,"category":"syntax","severity":"error","spec":{"name":"RFC 3986","section":"3.1","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.1"}},
  LOWERCASE_PREFERRED: {"number":11,"category":"minting","severity":"warning","style":true,"spec":{"name":"RFC 3986","section":"6.2.2.1","url":"https://www.rfc-editor.org/rfc/rfc3986#section-6.2.2.1"}},
  PORT_SHOULD_NOT_BE_EMPTY: {"number":12,"category":"minting","severity":"warning","spec":{"name":"RFC 3986","section":"3.2.3","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.2.3"}},
  DEFAULT_PORT_SHOULD_BE_OMITTED: {"number":13,"category":"minting","severity":"warning","style":true,"spec":{"name":"RFC 3986","section":"3.2.3","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.2.3"}},
  PORT_SHOULD_NOT_BE_WELL_KNOWN: {"number":14,"category":"security","severity":"off","spec":{"name":"RFC 3986","section":"7.2","url":"https://www.rfc-editor.org/rfc/rfc3986#section-7.2"}},
  PORT_SHOULD_NOT_START_IN_ZERO: {"number":15,"category":"minting","severity":"warning","spec":{"name":"RFC 3986","section":"3.2.3","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.2.3"}},
  BIDI_FORMATTING_CHARACTER: {"number":16,"category":"must","severity":"error","levels":["iri","rdf"],"spec":{"name":"RFC 3987","section":"4.1","url":"https://www.rfc-editor.org/rfc/rfc3987#section-4.1"}},
  WHITESPACE: {"number":17,"category":"syntax","severity":"error","levels":["uri","iri","rdf"],"spec":{"name":"RFC 3986","section":"2","url":"https://www.rfc-editor.org/rfc/rfc3986#section-2"}},
  DOUBLE_WHITESPACE: {"number":18,"category":"must","severity":"error","levels":["xml-schema"],"spec":{"name":"XML Schema Part 2","section":"4.3.6","url":"https://www.w3.org/TR/xmlschema-2/#rf-whiteSpace"}},
  NOT_XML_SCHEMA_WHITESPACE: {"number":19,"category":"must","severity":"error","levels":["xml-schema"],"spec":{"name":"XML Schema Part 2","section":"4.3.6","url":"https://www.w3.org/TR/xmlschema-2/#rf-whiteSpace"}},
  NON_URI_CHARACTER: {"number":22,"category":"syntax","severity":"error","levels":["uri"],"spec":{"name":"RFC 3986","section":"2","url":"https://www.rfc-editor.org/rfc/rfc3986#section-2"}},
  IP_V6_OR_FUTURE_ADDRESS_SYNTAX: {"number":25,"category":"syntax","severity":"error","spec":{"name":"RFC 3986","section":"3.2.2","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.2.2"}},
  IPv6ADDRESS_SHOULD_BE_LOWERCASE: {"number":26,"category":"minting","severity":"warning","style":true,"spec":{"name":"RFC 5952","section":"4.3","url":"https://www.rfc-editor.org/rfc/rfc5952#section-4.3"}},
  IP_V4_OCTET_RANGE: {"number":27,"category":"dns","severity":"warning","spec":{"name":"RFC 3986","section":"3.2.2","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.2.2"}},
  NOT_DNS_NAME: {"number":28,"category":"dns","severity":"warning","spec":{"name":"RFC 3986","section":"3.2.2","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.2.2"}},
  USE_PUNYCODE_NOT_PERCENTS: {"number":29,"category":"dns","severity":"warning","spec":{"name":"RFC 3986","section":"3.2.2","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.2.2"}},
  ILLEGAL_PERCENT_ENCODING: {"number":30,"category":"syntax","severity":"error","spec":{"name":"RFC 3986","section":"2.1","url":"https://www.rfc-editor.org/rfc/rfc3986#section-2.1"}},
  LONE_SURROGATE: {"number":32,"category":"syntax","severity":"error","spec":{"name":"RFC 3987","section":"2.2","url":"https://www.rfc-editor.org/rfc/rfc3987#section-2.2"}},
  DNS_LABEL_DASH_START_OR_END: {"number":33,"category":"dns","severity":"warning","spec":{"name":"RFC 3986","section":"3.2.2","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.2.2"}},
  BAD_IDN_UNASSIGNED_CHARS: {"number":34,"category":"must","severity":"error","spec":{"name":"UTS #46","section":"4","url":"https://www.unicode.org/reports/tr46/#Processing"}},
  BAD_IDN: {"number":35,"category":"must","severity":"error","spec":{"name":"UTS #46","section":"4","url":"https://www.unicode.org/reports/tr46/#Processing"}},
  HAS_PASSWORD: {"number":36,"category":"security","severity":"warning","spec":{"name":"RFC 3986","section":"3.2.1","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.2.1"}},
  DISCOURAGED_IRI_CHARACTER: {"number":37,"category":"minting","severity":"off","levels":["iri","rdf"],"spec":{"name":"RFC 3987","section":"6.1","url":"https://www.rfc-editor.org/rfc/rfc3987#section-6.1"}},
  BAD_BIDI_SUBCOMPONENT: {"number":38,"category":"should","severity":"warning","style":true,"levels":["iri","rdf"],"spec":{"name":"RFC 3987","section":"4.2","url":"https://www.rfc-editor.org/rfc/rfc3987#section-4.2"}},
  DNS_LENGTH_LIMIT: {"number":39,"category":"dns","severity":"warning","spec":{"name":"RFC 1035","section":"2.3.4","url":"https://www.rfc-editor.org/rfc/rfc1035#section-2.3.4"}},
  DNS_LABEL_LENGTH_LIMIT: {"number":40,"category":"dns","severity":"warning","spec":{"name":"RFC 1035","section":"2.3.4","url":"https://www.rfc-editor.org/rfc/rfc1035#section-2.3.4"}},
  NOT_UTF8_ESCAPE: {"number":41,"category":"should","severity":"warning","spec":{"name":"RFC 3986","section":"2.5","url":"https://www.rfc-editor.org/rfc/rfc3986#section-2.5"}},
  NOT_UTF8_ESCAPE_IN_HOST: {"number":42,"category":"must","severity":"error","spec":{"name":"RFC 3986","section":"3.2.2","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.2.2"}},
  BAD_DOT_IN_IDN: {"number":43,"category":"dns","severity":"warning","spec":{"name":"RFC 3490","section":"3.1","url":"https://www.rfc-editor.org/rfc/rfc3490#section-3.1"}},
  UNREGISTERED_IANA_SCHEME: {"number":44,"category":"should","severity":"warning","spec":{"name":"RFC 7595","section":"6","url":"https://www.rfc-editor.org/rfc/rfc7595#section-6"}},
  UNREGISTERED_NONIETF_SCHEME_TREE: {"number":45,"category":"should","severity":"warning","spec":{"name":"RFC 2717","section":"3.3","url":"https://www.rfc-editor.org/rfc/rfc2717#section-3.3"}},
  NOT_NFC: {"number":46,"category":"should","severity":"warning","levels":["iri","rdf"],"spec":{"name":"RFC 3987","section":"5.3.2.2","url":"https://www.rfc-editor.org/rfc/rfc3987#section-5.3.2.2"}},
  NOT_NFKC: {"number":47,"category":"minting","severity":"off","levels":["iri","rdf"],"spec":{"name":"RFC 3987","section":"7.5","url":"https://www.rfc-editor.org/rfc/rfc3987#section-7.5"}},
  DEPRECATED_UNICODE_CHARACTER: {"number":48,"category":"should","severity":"warning","levels":["iri","rdf"],"spec":{"name":"Unicode 17.0","section":"3.4","url":"https://www.unicode.org/versions/Unicode17.0.0/core-spec/chapter-3/"}},
  UNDEFINED_UNICODE_CHARACTER: {"number":49,"category":"syntax","severity":"error","levels":["uri","iri","rdf"],"spec":{"name":"RFC 3987","section":"2.2","url":"https://www.rfc-editor.org/rfc/rfc3987#section-2.2"}},
  PRIVATE_USE_CHARACTER: {"number":50,"category":"syntax","severity":"error","levels":["uri","iri","rdf"],"spec":{"name":"RFC 3987","section":"2.2","url":"https://www.rfc-editor.org/rfc/rfc3987#section-2.2"}},
  UNICODE_CONTROL_CHARACTER: {"number":51,"category":"should","severity":"warning","levels":["iri","rdf"],"spec":{"name":"RFC 3987","section":"6.1","url":"https://www.rfc-editor.org/rfc/rfc3987#section-6.1"}},
  UNASSIGNED_UNICODE_CHARACTER: {"number":52,"category":"should","severity":"warning","levels":["iri","rdf"],"spec":{"name":"Unicode 17.0","section":"3.2","url":"https://www.unicode.org/versions/Unicode17.0.0/core-spec/chapter-3/"}},
  UNICODE_WHITESPACE: {"number":55,"category":"should","severity":"warning","levels":["iri","rdf"],"spec":{"name":"RFC 3987","section":"6.1","url":"https://www.rfc-editor.org/rfc/rfc3987#section-6.1"}},
  COMPATIBILITY_CHARACTER: {"number":56,"category":"minting","severity":"off","levels":["iri","rdf"],"spec":{"name":"RFC 3987","section":"7.5","url":"https://www.rfc-editor.org/rfc/rfc3987#section-7.5"}},
  REQUIRED_COMPONENT_MISSING: {"number":57,"category":"scheme","severity":"error","spec":{"name":"RFC 3986","section":"3.1","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.1"}},
  PROHIBITED_COMPONENT_PRESENT: {"number":58,"category":"scheme","severity":"error","spec":{"name":"RFC 3986","section":"3.1","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.1"}},
  SCHEME_REQUIRES_LOWERCASE: {"number":59,"category":"scheme","severity":"error","spec":{"name":"RFC 3986","section":"3.1","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.1"}},
  SCHEME_PREFERS_LOWERCASE: {"number":60,"category":"minting","severity":"warning","style":true,"spec":{"name":"RFC 3986","section":"6.2.3","url":"https://www.rfc-editor.org/rfc/rfc3986#section-6.2.3"}},
  SCHEME_PATTERN_MATCH_FAILED: {"number":61,"category":"scheme","severity":"error","spec":{"name":"RFC 3986","section":"3.1","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.1"}},
  QUERY_IN_LEGACY_SCHEME: {"number":62,"category":"scheme","severity":"warning","spec":{"name":"RFC 1738","section":"5","url":"https://www.rfc-editor.org/rfc/rfc1738#section-5"}},
  PORT_OUT_OF_RANGE: {"number":100,"category":"should","severity":"warning","spec":{"name":"RFC 6335","section":"6","url":"https://www.rfc-editor.org/rfc/rfc6335#section-6"}},
  DOUBLED_SCHEME: {"number":101,"category":"should","severity":"warning","spec":{"name":"RFC 3986","section":"3","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3"}},
  DOUBLE_PERCENT_ENCODING: {"number":102,"category":"should","severity":"warning","spec":{"name":"RFC 3986","section":"2.4","url":"https://www.rfc-editor.org/rfc/rfc3986#section-2.4"}},
  UTF8_READ_AS_LATIN1: {"number":103,"category":"should","severity":"warning","spec":{"name":"RFC 3987","section":"6.4","url":"https://www.rfc-editor.org/rfc/rfc3987#section-6.4"}},
  MIXED_SCRIPT_HOST: {"number":104,"category":"security","severity":"warning","spec":{"name":"RFC 3987","section":"8","url":"https://www.rfc-editor.org/rfc/rfc3987#section-8"}},
  REPLACEMENT_CHARACTER: {"number":105,"category":"syntax","severity":"error","levels":["uri","iri","rdf"],"spec":{"name":"RFC 3987","section":"2.2","url":"https://www.rfc-editor.org/rfc/rfc3987#section-2.2"}},
  EMPTY_PATH_SHOULD_BE_SLASH: {"number":106,"category":"minting","severity":"warning","levels":["rdf"],"spec":{"name":"RDF 1.1 Concepts","section":"3.2","url":"https://www.w3.org/TR/rdf11-concepts/#section-IRIs"}},
  PUNYCODE_IN_IRI: {"number":107,"category":"minting","severity":"warning","levels":["rdf"],"spec":{"name":"RDF 1.1 Concepts","section":"3.2","url":"https://www.w3.org/TR/rdf11-concepts/#section-IRIs"}},
  DISCOURAGED_BY_SCHEME: {"number":108,"category":"should","severity":"warning","spec":{"name":"RFC 3986","section":"3.1","url":"https://www.rfc-editor.org/rfc/rfc3986#section-3.1"}},
  UNEXPANDED_PREFIX: {"number":120,"category":"suspicious","severity":"off","spec":{"name":"RDF 1.1 Concepts","section":"1.4","url":"https://www.w3.org/TR/rdf11-concepts/#vocabularies"}},
  MISSING_SCHEME: {"number":121,"category":"suspicious","severity":"off","spec":{"name":"RFC 3986","section":"4.5","url":"https://www.rfc-editor.org/rfc/rfc3986#section-4.5"}},
  LOCAL_FILE_PATH: {"number":122,"category":"suspicious","severity":"off","levels":["rdf"],"spec":{"name":"RFC 8089","section":"2","url":"https://www.rfc-editor.org/rfc/rfc8089#section-2"}},
  PLACEHOLDER: {"number":123,"category":"suspicious","severity":"off","spec":{"name":"RFC 6570","section":"1.1","url":"https://www.rfc-editor.org/rfc/rfc6570#section-1.1"}},
  HTML_ENTITY: {"number":124,"category":"suspicious","severity":"off","spec":{"name":"HTML","section":"13.1.4","url":"https://html.spec.whatwg.org/multipage/syntax.html#character-references"}},
  BAD_IDENTIFIER: {"number":125,"category":"suspicious","severity":"off","spec":{"name":"RFC 3986","section":"1.2.3","url":"https://www.rfc-editor.org/rfc/rfc3986#section-1.2.3"}},
  HAS_USERINFO: {"number":126,"category":"suspicious","severity":"off","spec":{"name":"RFC 9110","section":"4.2.4","url":"https://www.rfc-editor.org/rfc/rfc9110#section-4.2.4"}},
  FILE_SYNTAX: {"number":200,"category":"syntax","severity":"error","spec":{"name":"RDF 1.1 Turtle","section":"6.5","url":"https://www.w3.org/TR/turtle/#sec-grammar-grammar"}},
  FILE_ENCODING: {"number":201,"category":"syntax","severity":"error","spec":{"name":"RFC 3629","section":"4","url":"https://www.rfc-editor.org/rfc/rfc3629#section-4"}},
  FILE_UNDECLARED_PREFIX: {"number":202,"category":"syntax","severity":"error","spec":{"name":"RDF 1.1 Turtle","section":"6.3","url":"https://www.w3.org/TR/turtle/#sec-iri-references"}},
  CONTEXT_NOT_LOADED: {"number":210,"category":"should","severity":"warning","style":true,"spec":{"name":"JSON-LD 1.1","section":"3.1","url":"https://www.w3.org/TR/json-ld11/#the-context"}},
  BAD_SUPPRESSION: {"number":211,"category":"should","severity":"warning","spec":{"name":"RDF 1.1 Turtle","section":"6.2","url":"https://www.w3.org/TR/turtle/#sec-grammar-comments"}},
  NAMESPACE_NEAR_MISS: {"number":220,"category":"should","severity":"warning","levels":["rdf"],"spec":{"name":"RDF 1.1 Concepts","section":"3.2","url":"https://www.w3.org/TR/rdf11-concepts/#section-IRIs"}},
  NAMESPACE_NOT_ALLOWED: {"number":221,"category":"must","severity":"error","spec":{"name":"RDF 1.1 Concepts","section":"3.2","url":"https://www.w3.org/TR/rdf11-concepts/#section-IRIs"}},
  INCONSISTENT_SPELLING: {"number":222,"category":"should","severity":"off","spec":{"name":"RFC 3987","section":"5.3","url":"https://www.rfc-editor.org/rfc/rfc3987#section-5.3"}},
  UNKNOWN_TERM: {"number":230,"category":"suspicious","severity":"off","levels":["rdf"],"spec":{"name":"RDF 1.1 Concepts","section":"1.4","url":"https://www.w3.org/TR/rdf11-concepts/#vocabularies"}},
  NAMESPACE_WITHOUT_DELIMITER: {"number":231,"category":"suspicious","severity":"off","levels":["rdf"],"spec":{"name":"RDF 1.1 Concepts","section":"1.4","url":"https://www.w3.org/TR/rdf11-concepts/#vocabularies"}},
  RESOLVED_AGAINST_FILE: {"number":232,"category":"suspicious","severity":"off","levels":["rdf"],"spec":{"name":"JSON-LD 1.1","section":"3.5","url":"https://www.w3.org/TR/json-ld11/#specifying-the-type"}},
  IRI_TOO_LONG: {"number":233,"category":"must","severity":"error","spec":{"name":"RFC 9110","section":"4.1","url":"https://www.rfc-editor.org/rfc/rfc9110#section-4.1"}},
  UNDEFINED_TERM: {"number":240,"category":"suspicious","severity":"off","levels":["rdf"],"spec":{"name":"RDF 1.1 Concepts","section":"1.4","url":"https://www.w3.org/TR/rdf11-concepts/#vocabularies"}},
  INCONSISTENT_NAMESPACE: {"number":241,"category":"suspicious","severity":"off","levels":["rdf"],"spec":{"name":"RDF 1.1 Concepts","section":"1.4","url":"https://www.w3.org/TR/rdf11-concepts/#vocabularies"}},
  INCONSISTENT_ONTOLOGY_IRI: {"number":242,"category":"suspicious","severity":"off","levels":["rdf"],"spec":{"name":"RDF 1.1 Concepts","section":"1.4","url":"https://www.w3.org/TR/rdf11-concepts/#vocabularies"}},
};
