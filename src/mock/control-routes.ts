import type { Context } from 'hono'
import { Hono } from 'hono/tiny'
import { parseJson } from '../base/json.js'
import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { quote } from '../base/values.js'
import { formatFixture } from '../fixtures/format.js'
import { readJsonWorld } from '../fixtures/read.js'
import { takeSnapshot } from '../fixtures/snapshot.js'
import { bodyText, jsonObject, readBody } from '../http/body.js'
import { bearerToken } from '../http/tokens.js'
import type { Namespace, Namespaces } from './namespaces.js'
import { folder, grid, itemNamedIn, overview } from './views.js'

export const CONTROL_PREFIX = '/__mock'

interface Env {
  Bindings: { namespaces: Namespaces; chosen: string | undefined }
}

function current(c: Context<Env>): Namespace {
  return c.env.namespaces.select(c.req.raw, bearerToken(c.req.raw), c.env.chosen).namespace
}

function queryOf(c: Context<Env>): URLSearchParams {
  return new URL(c.req.url).searchParams
}

/** Holds no state: each request brings its mock's namespaces as the environment. */
export const controlRoutes = new Hono<Env>({ strict: false })
  .basePath(CONTROL_PREFIX)
  .get('/health', (c) => c.json({ status: 'ok', profile: c.env.namespaces.settings.profileName }))
  .post('/reset', (c) => {
    c.env.namespaces.reset(current(c))
    return c.json({ status: 'ok' })
  })

  .get('/state', (c) => {
    const pieces = formatFixture(takeSnapshot(current(c).store))
    return c.body(streamOf(pieces), 200, { 'Content-Type': 'application/json' })
  })
  .put('/state', async (c) => {
    const world = readJsonWorld(await readBody(c.req.raw, LIMITS.fixtureBytes), 'body')
    c.env.namespaces.restore(current(c), world)
    return c.json({ status: 'ok' })
  })

  .get('/requests', (c) => {
    const requests = current(c).log.list()
    return c.json(requests.slice(-Math.abs(Number(c.req.query('last')) || requests.length)))
  })
  .delete('/requests', (c) => {
    current(c).log.clear()
    return c.body(null, 204)
  })

  .get('/faults', (c) => c.json(current(c).faults.list()))
  .post('/faults', async (c) => {
    const rule = jsonObject(bodyText(await readBody(c.req.raw, LIMITS.bodyBytes)), parseJson)
    return c.json(current(c).faults.add(rule), 201)
  })
  .delete('/faults', (c) => {
    current(c).faults.clear()
    return c.body(null, 204)
  })
  .delete('/faults/:id', (c) => {
    const id = c.req.param('id')
    if (current(c).faults.remove(Number(id))) return c.body(null, 204)
    throw new Refusal(404, `There is no fault rule ${quote(id)}.`)
  })

  .get('/namespaces', (c) => c.json(c.env.namespaces.names()))
  .delete('/namespaces/:name', (c) => {
    c.env.namespaces.delete(c.req.param('name'))
    return c.body(null, 204)
  })

  .get('/console/overview', (c) =>
    c.json(overview(current(c), c.env.namespaces.settings.profileName)),
  )
  .get('/console/folder', (c) => {
    const { store } = current(c)
    return c.json(folder(store, itemNamedIn(store, queryOf(c)), Number(c.req.query('limit'))))
  })
  .get('/console/grid', (c) =>
    c.json(
      grid(
        current(c),
        c.env.namespaces.settings.apis.v2,
        itemNamedIn(current(c).store, queryOf(c)),
      ),
    ),
  )

  .notFound((c) => {
    const routes = controlRoutes.routes.filter(({ path }) => path === c.req.path)
    const allowed = routes.map(({ method }) => method).join(', ')
    if (allowed) throw new Refusal(405, `Use ${allowed} on ${c.req.path}.`, { Allow: allowed })
    throw new Refusal(404, `There is no control route ${quote(c.req.path)}.`)
  })
  .onError((error) => {
    throw error
  })

function streamOf(pieces: Iterator<string>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    pull(controller) {
      const next = pieces.next()
      if (next.done) controller.close()
      else controller.enqueue(new TextEncoder().encode(next.value))
    },
  })
}
