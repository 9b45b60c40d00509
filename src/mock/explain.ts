import { Refusal } from '../base/refusal.js'
import { isWellFormed, quote } from '../base/values.js'
import type { Explanation } from '../http/explanation.js'
import { apiOf, toAddress } from '../model/address.js'
import type { Apis, Difference } from './apis.js'
import type { Namespace } from './namespace.js'

export function explain(
  apis: Apis,
  namespace: Namespace,
  address: string,
  username: string,
): Explanation<Difference> {
  const api = apiOf(address)
  const { system: id, path } = toAddress(address, api)
  const system = namespace.store.system(id)
  if (!system) throw new Refusal(404, `There is no system ${quote(id)}.`)
  if (!username || !isWellFormed(username)) {
    throw new Refusal(400, 'The username is empty, or holds a broken character.')
  }
  const found = apis[api].explain(namespace, system, path, username)
  if (namespace.store.user(username)) return found
  return {
    ...found,
    reasons: [
      ...found.reasons,
      `The fixture has no user ${username}, so nobody can sign in under that name.`,
    ],
  }
}
