import { expect, onTestFinished, test, vi } from 'vitest'
import { persist } from '../../src/adapters/msw.js'
import { createMock, fixtures } from '../../src/index.js'
import { as, DIR, FILE, storedGrants } from '../support/api.js'

function browser(quota = 5_000_000) {
  const saved = new Map()
  const errors = []
  const storage = {
    getItem: (key) => saved.get(key) ?? null,
    setItem(key, text) {
      if ([...new Map(saved).set(key, text).values()].join('').length > quota)
        throw new Error('full')
      saved.set(key, text)
    },
  }
  function tab(fixture?) {
    const mock = createMock({ fixture })
    persist(mock, { storage, onError: ({ message }) => errors.push(message) })
    return { mock, ...as(mock, 'nryan') }
  }
  return { saved, errors, tab }
}

test('tabs keep and see the changes of one another', async () => {
  const { tab } = browser()
  const [a, b] = [tab(), tab()]
  await Promise.all([
    a.grant(FILE, 'a', 'READ'),
    b.grant(FILE, 'b', 'READ'),
    a.grant(FILE, 'c', 'READ'),
  ])
  await b.grant(FILE, 'c', 'NONE')
  expect(storedGrants(tab().mock)).toEqual({ [FILE]: ['a READ', 'b READ'] })
  a.mock.reset()
  expect(await b.list(FILE)).toEqual(['nryan rwx recursive'])
})

test('a sign-in outlives a reload, until a reset', async () => {
  const { tab } = browser()
  const first = tab()
  const form = new URLSearchParams({ grant_type: 'password', username: 'nryan' })
  const { json } = await first.send('POST', '/token', form, { Authorization: 'Basic YTpi' })
  const me = async () =>
    (
      await tab().send('GET', '/profiles/v2/me', undefined, {
        Authorization: `Bearer ${json.access_token}`,
      })
    ).status
  expect(await me()).toBe(200)
  first.mock.reset()
  expect(await me()).toBe(401)
})

test('grants and small files outlive content that does not fit, and the app hears once', async () => {
  const { tab, errors } = browser()
  const first = tab()
  await first.upload(DIR, 'big.bin', new Uint8Array(6_000_000))
  await first.grant(`${DIR}/big.bin`, 'rclemens', 'READ')
  expect(errors).toEqual([expect.stringContaining(`${DIR}/big.bin`)])
  expect((await first.download(`${DIR}/big.bin`)).bytes).toHaveLength(6_000_000)
  const reloaded = tab()
  expect(storedGrants(reloaded.mock)).toEqual({ [`${DIR}/big.bin`]: ['rclemens READ'] })
  expect((await reloaded.download(`${DIR}/a.txt`)).text).toBe('a\n')
})

test('unreadable state is left alone, at the start or later', async () => {
  const { tab, saved, errors } = browser()
  const open = tab()
  saved.set('tapis-pems-kit', '{"version":9}')
  expect(tab).toThrow(/"tapis-pems-kit".*newer/)
  expect((await open.grant(FILE, 'a', 'READ')).status).toBe(201)
  expect([saved.get('tapis-pems-kit'), errors]).toEqual([
    '{"version":9}',
    [expect.stringContaining('newer')],
  ])
})

test.each([true, false])(
  'an edited fixture gets one warning, until a reset; origin known: %s',
  async (isKnown) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
    onTestFinished(() => warn.mockRestore())
    const { tab, saved } = browser()
    const edited = { ...fixtures.default, tenant: 'edited' }
    await tab().grant(FILE, 'a', 'READ')
    if (!isKnown) saved.delete('tapis-pems-kit:fixture')
    const old = tab()
    expect(warn).not.toHaveBeenCalled()

    const first = tab(edited)
    await old.grant(FILE, 'b', 'READ')
    await first.grant(FILE, 'c', 'READ')
    expect(warn.mock.calls).toEqual([[expect.stringContaining('mock.reset()')]])
    const second = tab(edited)
    expect(storedGrants(second.mock)).toEqual({ [FILE]: ['a READ', 'b READ', 'c READ'] })
    expect(warn).toHaveBeenCalledTimes(2)

    second.mock.reset()
    expect(tab(edited).mock.snapshot().tenant).toBe('edited')
    expect(JSON.parse(saved.get('tapis-pems-kit'))).toEqual(
      createMock({ fixture: edited }).snapshot(),
    )
    expect(warn).toHaveBeenCalledTimes(2)
  },
)
