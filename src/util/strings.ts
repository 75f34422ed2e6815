/** A copy to keep: a slice would hold on to the whole of the string that it was cut from. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/**
 * The characters of the bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1.
 * Written out because some releases of Node decode the one as the other.
 */
export const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Puts a separator between the words of a name such as `homePage`. */
export function splitCamelCase(name: string, separator = ' '): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])/g, separator);
}
