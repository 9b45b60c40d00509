import request from 'supertest'
import { createMock } from 'tapis-pems-kit'
import { createListener } from 'tapis-pems-kit/node'
import { expect, test } from 'vitest'

test('a grant answers with the new entry', async () => {
  const { body } = await request(createListener(createMock()))
    .post('/files/v2/pems/system/api.tacc.cloud/nryan/picksumipsum.txt')
    .auth('nryan-token', { type: 'bearer' })
    .send({ username: 'rclemens', permission: 'READ' })
    .expect(201)
  expect(body[0].permission).toEqual({ read: true, write: false, execute: false })
})
