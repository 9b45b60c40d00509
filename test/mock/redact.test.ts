import { expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { loggable } from '../../src/mock/redact.js'
import { v3 } from '../support/v3.js'

test.each([
  [
    '{"jobEnvVariables":[{"key":"DB","value":"hush"}]}',
    '{"jobEnvVariables":[{"key":"DB","value":"#"}]}',
  ],
  ['{"jobEnvVariables":["DB=hush",{"DB":1}]}', '{"jobEnvVariables":["#",{"DB":"#"}]}'],
  [
    '[{"value":"hush","name":"API_KEY"},{"name":"a","value":"b"}]',
    '[{"value":"#","name":"API_KEY"},{"name":"a","value":"b"}]',
  ],
  ['{"password":1234,"secrets":{"a":"hush"}}', '{"password":"#","secrets":"#"}'],
  ['{"password":"hush","password":null}', '{"password":"#","password":null}'],
  [String.raw`{"a":"{\"token\":\"hush\"}"}`, String.raw`{"a":"{\"token\":\"#\"}"}`],
  ['{"a":"x --token=hush","b":1}', '{"a":"x --token=#","b":1}'],
  ['{"key":"TOKEN","value":"hu', '{"key":"TOKEN","value":"#'],
  ["{password: 'hush'}", "{password: '#'}"],
  ['name=TOKEN&value=hush', 'name=TOKEN&value=#'],
  ['Not sftp://u:hu@sh@host/a@b', 'Not sftp://#@host/a@b'],
  ['url=a%3Ftoken%3Dhush&b=1', 'url=a%3Ftoken%3D#&b=1'],
  [
    '{"h":"Authorization: Bearer hush","DB_PASS":"x"}',
    '{"h":"Authorization: Bearer #","DB_PASS":"#"}',
  ],
  ['s3://id:hu/sh@bucket', 's3://#@bucket'],
  ['Not "sftp://u:hu…"', 'Not "sftp://#…"'],
  ['url=sftp%3A%2F%2Fu%3Ahush%40host', 'url=sftp%3A%2F%2F#%40host'],
])('%s is masked', (text, masked) => {
  expect(loggable(text)).toBe(masked.replaceAll('#', 'REDACTED'))
})

test.each([
  '{ "username": "a@b.example" }',
  'http://host:8080/a@b',
  'http://host:8080?a@b',
  'tapis://lab/secret/a@b',
])('%s stays as it is', (text) => expect(loggable(text)).toBe(text))

test('a secret is masked even if the cut falls before its name', () => {
  const text = JSON.stringify({ value: 'hush'.repeat(1000), key: 'TOKEN' })
  expect(loggable(text)).toBe('{"value":"REDACTED","key":"TOKEN"}')
})

test('no secret reaches the log, from a body or from a message that quotes it', async () => {
  const mock = createMock()
  const send = v3(mock, 'nryan')
  await send('PATCH', 'systems/api.tacc.cloud', { jobEnvVariables: [{ key: 'DB', value: 'hush' }] })
  const elements = [{ sourceURI: 'tapis://u:hush@host/a', destinationURI: 'tapis://u:hush@host/b' }]
  expect((await send('POST', 'files/transfers', { elements })).text).toContain('hush')
  const log = JSON.stringify(mock.requests.list())
  expect(log).toContain('DB')
  expect(log).not.toContain('hush')
})
