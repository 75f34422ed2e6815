import { splitUserinfo } from '../syntax/split';
import type { RuleContext } from './context';
import type { Rule } from './rule';

export function checkUserinfo(context: RuleContext): void {
  const { password } = splitUserinfo(context.parts.userinfo);
  if (!password) return;
  const piece = context.piece('userinfo');
  const span = { start: piece.text.length - password.length, end: piece.text.length };
  context.reportEach('HAS_PASSWORD', piece, [span], (_, where) => ({
    message: `a password ${where}; anyone who sees the IRI can use it`,
  }));
}

/** RFC 9110 §4.2.4 forbids userinfo in http and https, since it is mostly used to disguise the host. */
export const userName: Rule = {
  code: 'HAS_USERINFO',
  matches: 'irregular',
  check(context) {
    const { userinfo, host } = context.parts;
    if (!userinfo || !host || !/^https?$/.test(context.schemeName)) return;
    // A password has a code of its own, which says more.
    if (splitUserinfo(userinfo).password && context.settings.isEnabled('HAS_PASSWORD')) return;
    // The message does not repeat the user name, which may be an access token.
    const message = `a user name stands before the "@", so the host is ${context.quote(context.piece('host'))}`;
    context.report('HAS_USERINFO', context.piece('userinfo'), { message });
  },
};
