import { expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { V3_SPEC } from '../support/prism.js'
import { behindPrism } from '../support/prism-proxy.js'
import {
  exchanges,
  lifeExchanges,
  replay,
  replayAll,
  settingsExchanges,
  transferExchanges,
  v3,
  world,
} from '../support/v3.js'

test('through Prism, no answer breaks the spec, and nor does a request that succeeds', async () => {
  const mock = createMock({ fixture: world })
  const prism = await behindPrism(mock, V3_SPEC)
  // Prism answers bodies that are not JSON and routes that are not in the spec by itself,
  // dies of an escaped percent sign, and hides V19 by needing a path as one segment.
  for (const { steps } of exchanges.filter(({ name }) => name !== 'bad requests')) {
    mock.reset()
    for (const step of steps.filter(
      ({ target }) => !/\/files\/perms\/|%25|openapi\.json/.test(target),
    )) {
      // It also dies of a part with no type.
      const body = step.body?.replace(/filename=.*/, '$&\r\nContent-Type: text/plain')
      expect((await replay(prism, { ...step, body })).status, JSON.stringify(step)).toBe(
        step.status,
      )
    }
  }
  const nryan = v3(prism, 'nryan')
  const login = { grant_type: 'password', username: 'nryan', password: 'any' }
  expect(
    (await nryan('POST', 'oauth2/tokens', login, { Authorization: 'Basic YTpi' })).status,
  ).toBe(200)
  const elements = [
    { sourceURI: 'tapis://lab_store/data', destinationURI: 'tapis://lab_store/copy' },
  ]
  expect((await nryan('POST', 'files/transfers', { elements })).status).toBe(200)
  for (const target of [
    'oauth2/userinfo',
    'oauth2/profiles',
    'oauth2/profiles/jdoe',
    'tenants',
    'tenants/tacc',
    'sites',
    'sites/tacc',
    'oauth2/.well-known/oauth-authorization-server',
    'oauth2/logout',
    'files/transfers',
    'files/healthcheck',
    'systems/readycheck',
    'systems/lab_store/hostEval/HOME',
  ]) {
    expect((await nryan('GET', target)).status).toBe(200)
  }
  // The recordings also show that listType may be in lower case.
  const isWrong = ({ location, status, request }) =>
    location[0] !== 'request' || (status < 400 && !request.includes('listType=all'))
  expect(prism.violations.filter(isWrong)).toEqual([])
})

test('nor does any answer about links, hosts, credentials, transfers and the life of a system', async () => {
  const mock = createMock({ fixture: world })
  const prism = await behindPrism(mock, V3_SPEC)
  // Prism cannot route a blank path, and answers a body that is not JSON by itself.
  const isRoutable = ({ target, body }) => !/\/(\?|$)/.test(target) && body !== 'nope'
  let successes = 0
  for (const { steps } of [...lifeExchanges, ...settingsExchanges, ...transferExchanges]) {
    mock.reset()
    const typed = steps.filter(isRoutable).map((step) => ({
      ...step,
      body: step.body?.replace(/filename=.*/, '$&\r\nContent-Type: text/plain'),
    }))
    for await (const { answer } of replayAll(prism, typed)) if (answer.status < 300) successes++
  }
  expect(successes).toBeGreaterThan(230)
  expect(prism.violations.filter(({ location }) => location[0] !== 'request')).toEqual([])
})

test('Prism would notice a wrong answer', async () => {
  const prism = await behindPrism(
    { fetch: async () => Response.json({ status: 'success', result: 5 }) },
    V3_SPEC,
  )
  await v3(prism, 'nryan')('GET', 'systems')
  expect(prism.violations[0].location[0]).toBe('response')
})
