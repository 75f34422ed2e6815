import { split, type Parts } from '../syntax/split';
import { isOneSlip } from '../util/nearest';

const hasHost = ({ host }: Parts): boolean => Boolean(host);

/**
 * The schemes that people mistype, each with what must follow it. Short names are one letter from many others, as
 * `arn` is from `urn` and `ntp` from `ftp`, so the rest of the IRI has to bear the guess out.
 */
const COMMON_SCHEMES: Readonly<Record<string, (parts: Parts) => boolean>> = {
  https: (parts) => hasHost(parts) && /s/i.test(parts.scheme!),
  http: hasHost,
  ftp: ({ scheme, host }) => /^ftp\./i.test(host ?? '') && !/^ftps$/i.test(scheme!),
  file: ({ host, path }) => host === '' && path !== '',
  mailto: ({ host, path }) => host === null && path.includes('@'),
  urn: ({ host, path }) => host === null && /^(?:uuid|isbn|issn|oid|nbn|ietf):/i.test(path),
};

/** Letters were lost before a web scheme, or a word was glued to it. In `git+https`, the first part is meant. */
const WEB_SCHEME_ENDING = /^(?:t?tp|[a-z]{1,12}http)(s?)$/;

/** The common scheme for which an unregistered one is most likely a typo. */
export function intendedScheme(name: string, parts: Parts): string | undefined {
  const ending = hasHost(parts) ? WEB_SCHEME_ENDING.exec(name) : null;
  if (ending) return `http${ending[1]}`;
  if (/[\d+]/.test(name)) return undefined;
  return Object.keys(COMMON_SCHEMES).find((known) => COMMON_SCHEMES[known]!(parts) && isOneSlip(name, known));
}

const SAYS_IT_IS_PRIVATE = /^(?:internal|local|private|custom|te?mp)(?:uri|iri|id)?$|^x-/;

/** Whether a scheme or a URN's namespace is some program's own, as in `zoomus://join` and `urn:x-cache:a`, and no slip. */
export function hasOwnScheme(iri: string): boolean {
  const parts = split(iri);
  const name = parts.scheme?.toLowerCase() ?? '';
  if (SAYS_IT_IS_PRIVATE.test(name) || /^urn:x-/i.test(iri)) return true;
  return hasHost(parts) && /^(?!ht)[^.]{2,}$/.test(name) && intendedScheme(name, parts) === undefined;
}
