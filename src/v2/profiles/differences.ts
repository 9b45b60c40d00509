/** The ways in which the real service departs from the guide, each with the safe way to do it. */
export const DIFFERENCES = Object.freeze({
  D1: 'A recursive drop left other users their grants on the items below; revoke each user recursively, or use drop --thorough.',
  D2: "A drop by anyone but the item's owner removes only the caller's grant; revoke each user with NONE, or use drop --thorough.",
  D3: 'A DELETE ignores the username and clears the caller, which for the owner means everyone; revoke one user with a POST of NONE.',
  D4: "A POST that names the item's owner also dropped every other grant; leave the owner out when you write permissions back.",
  D5: 'The user keeps the access that a recursive grant on the parent directory gives; revoke it on the parent as well.',
  D6: '"*" is not all users: with NONE it means the caller, and otherwise it is stored as a name that gives nobody anything; name each user, or "public".',
  D7: 'WRITE on this directory was enough to change items below it that the caller may not write; give WRITE on a directory only to people trusted with its whole tree.',
  D8: 'The grant was stored with more than was asked for, because it adds to what "public" or a role gives; remove that access first, and check the answer.',
  D9: 'The answer holds entries that are neither the owner nor a stored grant; ask with ?username.eq= for one user, and trust its bits rather than its name.',
  D10: "With no permission named, the caller's own read and write were granted; always send a permission.",
  D11: 'A drop of a missing item answers 500 or 403 rather than 404; check with a GET that the item exists.',
  D12: "The system's owner and admins have ALL whatever the item's grants say; keep what they must not see on a system that you own.",
  D13: 'Moving or renaming a directory gave all below it to the caller, and dropped their grants; grant again, recursively, after the move.',
  D14: "The destination was judged by the caller's access to the source, so an owner can overwrite or add to anyone's files; check the destination's permissions yourself.",
  D15: 'A recursive grant reaches only one level of the items that are made after it; grant again, recursively, after adding directories.',
  D16: 'Uploading a new file needs a recursive WRITE on its directory, and this one is not recursive; grant WRITE recursively.',
  D17: 'Only the directory was checked, so this reached items below it that the caller has no access to; share a directory only with people trusted with its whole tree.',
  D18: "The user's grants on the system outlive the role, and count again with any later one; revoke them before you remove the role.",
})

export type Difference = keyof typeof DIFFERENCES
