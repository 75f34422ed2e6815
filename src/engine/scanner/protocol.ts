// What the scanner in `assembly` and the code that calls it agree on. Both compilers read this file.

// The syntaxes.
export const LIST = 0;
export const NTRIPLES = 1;
export const NQUADS = 2;
export const TURTLE = 3;
export const TRIG = 4;

// The kinds of term. The first five are the positions of an IRI in a statement.
export const SUBJECT = 0;
export const PREDICATE = 1;
export const OBJECT = 2;
export const GRAPH = 3;
export const DATATYPE = 4;
/** The text of a literal whose datatype got the verdict `SKIP_IF_LITERAL_IS_SKIPPED`. */
export const LITERAL = 5;
export const LANGUAGE_TAG = 6;
/** A line of a list. */
export const LINE = 7;
/**
 * A term's namespace and the first character of its name, such as `<http://example.org/a` or `ex:a`, where the name has
 * only ASCII letters, digits and "_-.,()". If a stem is skipped, so are all such terms that begin with it.
 */
export const STEM = 8;

// The verdicts on a term.
export const SKIP = 1;
/** The reader must parse every statement that has the term. */
export const PARSE = 2;
/** For a datatype such as `xsd:anyURI`, whose literals are IRIs too. */
export const SKIP_IF_LITERAL_IS_SKIPPED = 3;

/**
 * The scanner's memory:
 *
 *     SLOTS                  ENTRIES                       INPUT
 *     ├──────────────────────┼─────────────────────────────┼─────────────────────────┬───┐
 *     │ hash, entry │ …      │ verdicts, length, bytes │ … │ whole lines of the file │ 0 │
 *     └─────────│────────────┴▲────────────────────────────┴─────────────────────────┴───┘
 *               └─────────────┘
 *
 * The first two parts are the term table. No token holds a zero byte, so the one after the input ends every loop.
 */
export const SLOTS = 0;
export const ENTRIES = 512 * 1024;
export const INPUT = ENTRIES + 4 * 1024 * 1024;
export const MAX_INPUT_LENGTH = 512 * 1024;
/**
 * A vector may be loaded from the last byte of the input, so there is room behind it.
 * @public for the script that compiles the scanner
 */
export const MEMORY_LENGTH = INPUT + MAX_INPUT_LENGTH + 64 * 1024;
