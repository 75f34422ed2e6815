import { rfc } from '../violation';
import { isDomainName, type BuiltInRules } from './definition';

// authorityName = DNSname / emailAddress
function isAuthorityName(text: string): boolean {
  return isDomainName(text.replace(/^[\w.-]+@/, ''));
}

/** `Date` rolls 30 February over into March, so a day that does not exist comes back changed. */
function isInCalendar(date: string): boolean {
  return new Date(date).toISOString().startsWith(date);
}

// date = year ["-" month ["-" day]]
const DATE = '\\d{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\\d|3[01]))?)?';

export const TAG: BuiltInRules = {
  spec: rfc(4151, '2.1'),
  prohibited: ['authority'],
  patterns: [
    { component: 'path', match: /^[^,]+,[^:]*:/, message: 'a tag needs tag:authority,date:specific' },
    {
      component: 'path',
      part: /^[^,]*,([^:]*)/,
      match: new RegExp(`^${DATE}$`),
      message: "a tag's date is YYYY, YYYY-MM or YYYY-MM-DD",
    },
    // Software "MUST NOT reject" a tag for having another kind of authority name.
    {
      component: 'path',
      part: /^([^,]+),/,
      isAdvice: true,
      isValid: isAuthorityName,
      message: "a tag's authority should be a domain name or a mail address",
    },
    {
      component: 'path',
      part: new RegExp(`^[^,]+,(${DATE}):`),
      isAdvice: true,
      isValid: isInCalendar,
      message: "a tag's date should be a day of the calendar",
      spec: rfc(4151, '2.2'),
    },
  ],
  lowercase: [{ component: 'path', part: /^(?:[^,@]*@)?([^,:@]*),/, name: "the tag's domain name" }],
};
