import { expect, test } from 'vitest'
import { EXAMPLES, entry, HOST, SUMMARY } from '../support/guide.js'
import { cli, serve, start, testWithCurl } from '../support/processes.js'

testWithCurl("the guide's curl commands give the guide's answers, key for key", async () => {
  const { url } = await serve(['--public-url', HOST])
  for (const [method, target, body, status, expected] of EXAMPLES) {
    const data = body ? ['-H', 'Content-Type: application/json', '--data', body] : []
    const args = [
      '-s',
      '-w',
      '%{http_code}',
      '-H',
      'Authorization: Bearer nryan-token',
      '-X',
      method,
      ...data,
    ]
    const { stdout } = await start('curl', [...args, `${url}/files/v2/pems/${target}`]).ended
    const indent = target.includes('pretty') ? 2 : undefined
    expect(stdout).toBe(`${JSON.stringify(expected, null, indent) ?? ''}${status}`)
  }
})

test("the guide's tapis commands run as typed", async () => {
  const { url } = await serve(['--public-url', HOST])
  const tapis = async (line) => {
    const { code, stdout, stderr } = await cli([...line.split(' '), '--json'], {
      env: { TAPIS_BASE_URL: url },
    })
    expect([code, stderr]).toEqual([0, expect.not.stringMatching(/warning|error/)])
    return stdout && JSON.parse(stdout)
  }
  const root = 'system/tacc.work.taccuser/'
  expect(
    await tapis('files pems list agave://tacc.work.taccuser/test_folder/picksumipsum.txt'),
  ).toEqual([entry('nryan', [true, true, true], true, `${root}test_folder/picksumipsum.txt`)])
  expect(await tapis('files pems grant agave://tacc.work.taccuser rclemens READ_WRITE')).toEqual([
    entry('rclemens', [true, true, false], false, root),
  ])
  expect(await tapis('files pems show agave://tacc.work.taccuser rclemens')).toEqual(
    JSON.parse(
      JSON.stringify(SUMMARY).replaceAll('system/api.tacc.cloud/nryan/picksumipsum.txt', root),
    ),
  )
  expect(await tapis('files pems revoke agave://tacc.work.taccuser rclemens')).toEqual([
    entry('rclemens', [false, false, false], false, root),
  ])
  await tapis('files pems grant agave://tacc.work.taccuser rclemens READ')
  expect(await tapis('files pems drop agave://tacc.work.taccuser')).toMatchObject({ leftovers: [] })
  expect(await tapis('files pems list agave://tacc.work.taccuser')).toHaveLength(1)
})
