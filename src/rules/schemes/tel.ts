import { decodeComponent } from '../../syntax/percent';
import { rfc } from '../violation';
import { isDomainName, type BuiltInRules } from './definition';

// An escape is equivalent to its character unless that is reserved (RFC 3966 §3), so these match decoded text.

// global-number-digits = "+" *phonedigit DIGIT *phonedigit
const GLOBAL_NUMBER = /^\+[().-]*\d[\d().-]*$/;
// local-number-digits = *phonedigit-hex (HEXDIG / "*" / "#") *phonedigit-hex
const LOCAL_NUMBER = /^[().-]*[\da-f*#][\da-f*#().-]*$/i;

interface Parameter {
  /** Decoded, and in lower case. */
  readonly name: string;
  /** As written. */
  readonly value: string | undefined;
}

function parseParameter(text: string): Parameter {
  const equals = text.indexOf('=');
  const name = decodeComponent(equals < 0 ? text : text.slice(0, equals)).toLowerCase();
  return { name, value: equals < 0 ? undefined : text.slice(equals + 1) };
}

function namesOf(parameters: string): string[] {
  return parameters.split(';').map((parameter) => parseParameter(parameter).name);
}

function isParameter(text: string): boolean {
  const { name, value } = parseParameter(text);
  if (name === 'ext') return /^[\d().-]+$/.test(decodeComponent(value ?? ''));
  if (name === 'isub') return Boolean(value);
  return /^[a-z0-9-]+$/.test(name) && (value === undefined || /^[^,=@]+$/.test(value));
}

// descriptor = domainname / global-number-digits; the last label of a domainname begins with a letter.
function hasValidContext(parameter: string): boolean {
  const { name, value = '' } = parseParameter(parameter);
  if (name !== 'phone-context') return true;
  const descriptor = decodeComponent(value);
  const domain = descriptor.replace(/\.$/, '');
  return GLOBAL_NUMBER.test(descriptor) || (isDomainName(domain) && /(?:^|\.)[a-z][^.]*$/i.test(domain));
}

function isExtensionOrSubaddress(name: string): boolean {
  return name === 'ext' || name === 'isub';
}

function isInOrder(parameters: string): boolean {
  const sortKeys = namesOf(parameters).map((name) => {
    if (isExtensionOrSubaddress(name)) return '0';
    return name === 'phone-context' ? '1' : `2${name}`;
  });
  return sortKeys.every((key, index) => (sortKeys[index - 1] ?? '') <= key);
}

const PARAMETERS = { component: 'path', part: /;(.*)/s } as const;

export const TEL: BuiltInRules = {
  spec: rfc(3966, '3'),
  prohibited: ['authority', 'query'],
  patterns: [
    {
      component: 'path',
      part: /^(\+[^;]*)/,
      isValid: (number) => GLOBAL_NUMBER.test(decodeComponent(number)),
      message: 'a global telephone number is "+" and digits, with only "-", ".", "(" and ")" between them',
    },
    { component: 'path', part: /^([^;]*)/, forbid: /^%2B/i, message: 'the "+" of a global number must not be escaped' },
    {
      component: 'path',
      part: /^(?!\+)([^;]*)/,
      isValid: (number) => LOCAL_NUMBER.test(decodeComponent(number)),
      message: 'a telephone number is digits, with only "-", ".", "(" and ")" between them',
    },
    {
      component: 'path',
      isValid: (path) => path.startsWith('+') || namesOf(path).includes('phone-context'),
      message: 'a local telephone number needs ";phone-context="; a global one begins with "+"',
      spec: rfc(3966, '5.1.5'),
    },
    {
      ...PARAMETERS,
      separator: ';',
      isValid: hasValidContext,
      message: 'a "phone-context" is a domain name, or "+" and digits',
    },
    {
      ...PARAMETERS,
      separator: ';',
      isValid: isParameter,
      message:
        'a parameter is written name or name=value, with any ",", "=" or "@" escaped, and an extension is digits',
    },
    {
      ...PARAMETERS,
      isValid: (parameters) => new Set(namesOf(parameters)).size === parameters.split(';').length,
      message: 'a telephone number has each parameter only once',
    },
    {
      ...PARAMETERS,
      isValid: (parameters) => namesOf(parameters).filter(isExtensionOrSubaddress).length <= 1,
      message: 'a telephone number cannot have both "ext" and "isub"',
      spec: rfc(3966, '5.3'),
    },
    {
      ...PARAMETERS,
      isValid: isInOrder,
      message: '"ext" or "isub" comes first, then "phone-context", then other parameters in alphabetical order',
    },
  ],
};
