/**
 * Asks for the verdict on a term. Its span counts from the start of the input. Two terms with the same serial number
 * are written alike, and the table has not been emptied between them.
 */
export declare function judge(start: i32, end: i32, kind: i32, isAscii: bool, serial: i32): i32;

/** Gives a token that is no term but shapes the statement: a bracket, the keyword "a", or "." before a blank subject. */
export declare function follow(token: i32): void;
