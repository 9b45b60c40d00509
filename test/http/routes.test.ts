import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findRoute } from '../../src/http/routes.js'
import { OPERATIONS as V2 } from '../../src/v2/generated.js'
import { ROUTES as V2_ROUTES } from '../../src/v2/routing.js'
import { OPERATIONS as V3 } from '../../src/v3/generated.js'
import { ROUTES as V3_ROUTES } from '../../src/v3/routing.js'

test.each([
  ['v2', V2, V2_ROUTES],
  ['v3', V3, V3_ROUTES],
])('on %s, the index leaves out no route that a path matches', (_api, operations, routesAt) => {
  const templates = Object.values(operations).map(({ path }) => path)
  const routes = [...new Set(templates.flatMap(routesAt))]
  expect(new Set(routes.map(({ template }) => template))).toEqual(new Set(templates))

  const segment = fc.constantFrom('', '{id}', ...templates.flatMap((path) => path.split('/')))
  const edits = fc.array(fc.tuple(fc.nat(6), fc.nat(1), fc.oneof(fc.constant(''), segment)), {
    maxLength: 2,
  })
  const property = fc.property(fc.constantFrom(...templates), edits, (template, changes) => {
    const segments = template.split('/')
    for (const change of changes) segments.splice(...change)
    const path = segments.join('/')
    const matching = routes.filter(({ pattern }) => pattern.test(path))
    expect(routesAt(path)).toEqual(expect.arrayContaining(matching))
    expect(findRoute(routesAt, path) !== undefined).toBe(matching.length > 0)
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})
