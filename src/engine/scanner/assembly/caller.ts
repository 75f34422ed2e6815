/** Asks for the verdict on a term. Its span counts from the start of the input. */
export declare function judge(start: i32, end: i32, kind: i32, isAscii: bool): i32;
