// Requests for any operation of the two specs, made from its parameters and its body's schema.
import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { fillPath } from '../../src/http/operation.js'
import { as } from './api.js'

export const OPERATIONS = [...operationsIn('v2', 'openapi.yaml'), ...operationsIn('v3', 'v3.yaml')]

function operationsIn(api, file) {
  const spec = parse(readFileSync(new URL(`../../openapi/${file}`, import.meta.url), 'utf8'))
  const resolved = (value) => {
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return value.map(resolved)
    if (!value.$ref)
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, resolved(inner)]))
    const [, , section, name] = value.$ref.split('/')
    return resolved(spec.components[section][name])
  }
  return Object.entries(spec.paths).flatMap(([path, { parameters: shared = [], ...methods }]) =>
    Object.entries(methods).map(([method, { operationId, tags, parameters = [], requestBody }]) => {
      const [type, content] = Object.entries(resolved(requestBody)?.content ?? {})[0] ?? []
      return {
        name: `${api} ${operationId}`,
        api,
        tag: tags[0],
        method: method.toUpperCase(),
        path,
        query: resolved([...shared, ...parameters]).filter((each) => each.in === 'query'),
        body: content && { type, schema: content.schema },
      }
    }),
  )
}

/** Sends a request as a user of the fixture. */
export function send(mock, { api, method, path }, { user, parameters, query = {}, body }) {
  const token = user.token ?? `${user.username}-token`
  const headers = api === 'v2' ? { Authorization: `Bearer ${token}` } : { 'X-Tapis-Token': token }
  const target = `${fillPath({ path }, parameters)}?${new URLSearchParams(query)}`
  return as(mock, '').send(method, target, body, headers)
}

/** A snapshot's links, oldest first. */
export function linksIn(world) {
  const links = world.systems.flatMap((each) => each.links ?? each.v3?.links ?? [])
  return links.sort((a, b) => (a.position ?? 0) - (b.position ?? 0))
}

/** Fields that a spec calls optional, though few requests succeed without them. */
const NEEDED = ['rootDir', 'permission']
const NAMES = ['a', 'B', 'b', '10', '9', 'ΟΔΟΣ', 'οδος2', 'Résumé 研', '100%', 'x_ ', '__proto__']
const TEXTS = ['plain', '007', 'false', 'two\r\nlines', '\uFEFF😀\u2028', '"\\']
const OBJECTS = [
  {},
  { b: 1.5, a: [false, null, '2'], 10: { 9: 'x' } },
  JSON.parse('{"__proto__":1}'),
]
const CONTENTS = ['', 'text\r\n', '\uFEFFmarked', new Uint8Array([0, 255, 128])]

/** A request that has a fair chance in this world, and now and then an odd value. */
export function randomRequest(operation, world, { below, pick }) {
  const usesDefault = operation.name.endsWith('OnDefaultSystem')
  const system = (usesDefault && world.systems.find((each) => each.default)) || pick(world.systems)
  const item = pick(system.items)
  const link = pick(linksIn(world))
  const someone = () => (below(8) ? pick(world.users).username : pick(['~public', 'world', 'gone']))
  const newPath = () => `${pick(system.items).path}/${pick(NAMES)}`
  const uri = ({ id }, path) => `tapis://${id}${path}`
  const byName = {
    username: someone,
    users: someone,
    owner: someone,
    loginUser: someone,
    systemId: () => system.id,
    id: () => pick(['made', 'Made_2', 'z.last', '0first']),
    path: () => (below(2) ? pick(NAMES) : newPath()),
    newPath,
    fileName: () => pick(NAMES),
    sourceURI: () => uri(system, item.path),
    destinationURI: () => uri(pick([system, ...world.systems]), newPath()),
    action: () => pick(['mkdir', 'rename', 'move', 'copy']),
    role: () => pick(['GUEST', 'USER', 'ADMIN', 'NONE']),
    argument: () => pick(['750', 'go-rx', 'a+w']),
    aclString: () => pick(['u:NAME:rwX', 'd:u:NAME:r', 'u:NAME']).replace('NAME', someone()),
    effectiveUserId: () => pick([`\${apiUserId}`, 'account', someone()]),
    systemType: () => 'LINUX',
    defaultAuthnMethod: () => pick(['PASSWORD', 'PASSWORD', 'PKI_KEYS', 'TMS_KEYS']),
    rootDir: () => pick(['/', '/data//ΟΔΟΣ/']),
    password: () => pick(['secret', 'wrong']),
  }

  function valueFor(name, schema) {
    if (schema.type === 'array')
      return Array.from({ length: 1 + below(2) }, () => valueFor(name, schema.items))
    if (byName[name]) return byName[name]()
    if (schema.anyOf) return valueFor(name, schema.anyOf[0])
    if (schema.enum) return pick(schema.enum)
    if (schema.properties) return objectFor(schema)
    if (schema.format === 'binary') return new File([pick(CONTENTS)], pick(NAMES))
    return pick(
      { boolean: [true, false], integer: [1, 2, 900], object: OBJECTS }[schema.type] ?? TEXTS,
    )
  }

  function objectFor({ properties, required = [] }) {
    // The more fields there are, the likelier it is that two of them clash.
    const chance = 2 / Object.keys(properties).length
    const isWanted = ([name]) =>
      [...required, ...NEEDED].includes(name) || below(100) < 100 * chance
    const wanted = Object.entries(properties).filter(isWanted)
    return Object.fromEntries(wanted.map(([name, schema]) => [name, valueFor(name, schema)]))
  }

  function bodyFor({ type, schema }) {
    const fields = objectFor(schema)
    if (type === 'application/json') return fields
    const form = type === 'multipart/form-data' ? new FormData() : new URLSearchParams()
    for (const [name, value] of Object.entries(fields)) form.set(name, value)
    return form
  }

  const isAboutLink = operation.tag === 'links' && operation.path.includes('{id}')
  const likelyUser = isAboutLink ? link?.owner : pick([system.owner, system.owner, item.owner])
  const switches = operation.query.filter(({ name }) => /^(recurs|skipCred|createTms)/.test(name))
  return {
    user:
      (below(6) && world.users.find((each) => each.username === likelyUser)) || pick(world.users),
    parameters: {
      systemId: system.id,
      path: below(5) ? item.path : newPath(),
      username: someone(),
      permission: pick(['READ', 'MODIFY']),
      id: link?.id ?? 'none',
    },
    query: {
      ...Object.fromEntries(switches.map(({ name }) => [name, pick(['true', 'false'])])),
      ...(operation.method === 'DELETE' && below(3) && { username: someone() }),
    },
    body: operation.body && bodyFor(operation.body),
  }
}
