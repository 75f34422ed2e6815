import { kindOf } from '../syntax/arguments';
import { isAscii } from '../syntax/charsets';
import { decodeLabels, idnaToAscii } from '../syntax/idna';
import { kindOfHost } from '../syntax/ip';
import { encodeNonAscii } from '../syntax/percent';
import { assemble, split, splitAuthority, splitUserinfo, type Parts } from '../syntax/split';
import { isRecord, satisfying, shape } from '../util/option-checks';
import { encodeComponent, type EncodableComponent } from './encode';

/**
 * Parts to build an IRI from, or to replace in one. A plain key is text to encode, its `raw` twin is taken
 * as it is, and `null` removes the part. The more specific key wins: `host` over `authority`, `raw…` over its twin.
 */
export interface IRIComponents {
  /** Taken as it is, since a scheme has no escapes. */
  readonly scheme?: string | null;
  /** Userinfo, host and port with their delimiters; each is encoded. */
  readonly authority?: string | null;
  /** The authority as it is to be written. */
  readonly rawAuthority?: string | null;
  /** User and password, separated by the first colon. */
  readonly userinfo?: string | null;
  /** The userinfo as it is to be written. */
  readonly rawUserinfo?: string | null;
  /** May hold a colon. Removing the user removes the password too. */
  readonly user?: string | null;
  /** What follows the user and a colon. */
  readonly password?: string | null;
  /** An IP literal is given with its brackets. Removing the host removes the whole authority. */
  readonly host?: string | null;
  /** The host as it is to be written. */
  readonly rawHost?: string | null;
  /** `IRI.NO_PORT` removes it too. */
  readonly port?: number | string | null;
  /** The port as it is to be written. */
  readonly rawPort?: string | null;
  /** Its slashes separate segments. After a host it gets a leading `/` if it has none. */
  readonly path?: string | null;
  /** The path as it is to be written. */
  readonly rawPath?: string | null;
  /** The path's segments, each of which may hold a `/`. */
  readonly segments?: readonly string[] | null;
  /** The text after `?`. Its `&`, `=` and `+` stay as they are; `IRIFactory.template` escapes them in a value. */
  readonly query?: string | null;
  /** The query as it is to be written. */
  readonly rawQuery?: string | null;
  /** The text after `#`. */
  readonly fragment?: string | null;
  /** The fragment as it is to be written. */
  readonly rawFragment?: string | null;
}

export const NO_PARTS = split('');

const text = satisfying('a string or null', (value) => value === null || typeof value === 'string');

const CHECKS = {
  scheme: text,
  authority: text,
  rawAuthority: text,
  userinfo: text,
  rawUserinfo: text,
  user: text,
  password: text,
  host: text,
  rawHost: text,
  rawPort: text,
  path: text,
  rawPath: text,
  query: text,
  rawQuery: text,
  fragment: text,
  rawFragment: text,
  port: satisfying(
    'a number, digits or null',
    (value) => value === null || typeof value === 'number' || (typeof value === 'string' && !/[/?#@]/.test(value)),
  ),
  segments: satisfying(
    'a list of strings or null',
    (value) => value === null || (Array.isArray(value) && value.every((each) => typeof each === 'string')),
  ),
};

const checkComponents = shape(CHECKS);

/** Whether this is a plain object, or has a component. A `Date` or a `Map` would otherwise pass as an empty set of them. */
export function isComponents(given: unknown): given is IRIComponents {
  if (!isRecord(given) || 'termType' in given) return false;
  const prototype: unknown = Object.getPrototypeOf(given);
  return (
    prototype === null || Object.getPrototypeOf(prototype) === null || Object.keys(CHECKS).some((key) => key in given)
  );
}

type Given = string | null | undefined;
type Encode = (text: Given, component: EncodableComponent) => Given;

/** The first that was given, where `null` counts as given. */
function first(...choices: Given[]): string | null {
  return choices.find((choice) => choice !== undefined) ?? null;
}

/** https://www.rfc-editor.org/rfc/rfc3986#section-5.3 */
export function withComponents(parts: Parts, given: IRIComponents, inAscii: boolean): string {
  if (!isComponents(given)) throw new TypeError(`expected an object of components, but got ${kindOf(given)}`);
  checkComponents(given, '');
  const encode: Encode = (decoded, component) => {
    if (!decoded) return decoded;
    if (component === 'host') return encodeHost(decoded, inAscii);
    const encoded = encodeComponent(decoded, component);
    return inAscii ? encodeNonAscii(encoded) : encoded;
  };
  const scheme = first(given.scheme, parts.scheme);
  const authority = authorityOf(parts, given, encode);
  let path = encode(given.path, 'path');
  if (given.segments !== undefined) {
    const root = authority.host !== null || parts.path.startsWith('/') || given.segments?.[0] === '' ? '/' : '';
    path = given.segments?.length ? root + given.segments.map((segment) => encode(segment, 'segment')).join('/') : '';
  }
  if (path && authority.host === null) path = guardPath(path, scheme !== null, given.segments !== undefined);
  return assemble({
    scheme,
    ...authority,
    path: first(given.rawPath, path, parts.path) ?? '',
    query: first(given.rawQuery, encode(given.query, 'query'), parts.query),
    fragment: first(given.rawFragment, encode(given.fragment, 'fragment'), parts.fragment),
  });
}

function authorityOf(parts: Parts, given: IRIComponents, encode: Encode): Pick<Parts, 'userinfo' | 'host' | 'port'> {
  let current: Pick<Parts, 'userinfo' | 'host' | 'port'> = parts;
  if (given.rawAuthority !== undefined) {
    current = given.rawAuthority === null ? NO_PARTS : splitAuthority(given.rawAuthority);
  } else if (given.authority !== undefined) {
    const { userinfo, host, port } = given.authority === null ? NO_PARTS : splitAuthority(given.authority);
    current = {
      userinfo: first(encode(userinfo, 'userinfo')),
      host: first(encode(host, 'host')),
      port: first(encode(port, 'user')),
    };
  }
  const host = first(given.rawHost, encode(given.host, 'host'), current.host);
  if (host === null && current.host !== null) return { userinfo: null, host, port: null };
  const old = splitUserinfo(first(given.rawUserinfo, encode(given.userinfo, 'userinfo'), current.userinfo));
  const user = first(encode(given.user, 'user'), old.user);
  const password = first(encode(given.password, 'password'), given.user === null ? null : old.password);
  const userinfo = password === null ? user : `${user ?? ''}:${password}`;
  const port = first(
    given.rawPort,
    given.port === -1 || given.port === null ? null : given.port?.toString(),
    current.port,
  );
  return { userinfo, host: host ?? (userinfo === null && port === null ? null : ''), port };
}

function encodeHost(host: string, inAscii: boolean): string {
  if (host.startsWith('[') && kindOfHost(host) !== null) return host;
  if (!inAscii || isAscii(host)) return encodeComponent(host, 'host');
  const ascii = idnaToAscii(host);
  return ascii !== null && decodeLabels(ascii) === host ? ascii : encodeNonAscii(encodeComponent(host, 'host'));
}

/** Escapes what would make a path read as an authority or a scheme, so that it still decodes to the text given. */
function guardPath(path: string, hasScheme: boolean, isFromSegments: boolean): string {
  if (path.startsWith('//')) return isFromSegments ? path : `/%2F${path.slice(2)}`;
  return hasScheme ? path : path.replace(/^[^/]+/, (segment) => segment.replaceAll(':', '%3A'));
}
