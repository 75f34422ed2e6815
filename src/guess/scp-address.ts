/**
 * Git and scp take `user@host:path`, and people also put `ssh://` before it. Digits after the colon are a port, except
 * in `git@host:1024/a.git`, where they name an owner.
 */
const SCP_ADDRESS =
  /^(git\+)?(?:ssh:\/\/(?![^:/]*:\d+(?:\/|$)))?([\w.-]{1,64}@[A-Za-z\d][\w.-]{0,252}):(?!\d+$|\d+\/(?!.*\.git$)|\/\/)\/?([\w.~][\w.~+/-]{0,500}(?:#[\w./-]{1,200})?)$/;

/** The `ssh:` IRI for an address in the form of scp, or `undefined` for any other text. */
export function sshFormOf(text: string): string | undefined {
  const [, lead = '', login, path = ''] = SCP_ADDRESS.exec(text) ?? [];
  if (login === undefined) return undefined;
  // An e-mail address with a word after it, as in `ada@example.org:secret`, is something else.
  const isRemotePath = login.startsWith('git@') || text.includes('/') || path.endsWith('.git');
  return isRemotePath ? `${lead}ssh://${login}/${path}` : undefined;
}
