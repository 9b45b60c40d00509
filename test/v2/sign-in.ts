import { as } from '../support/api.js'

export const BASIC = { Authorization: `Basic ${btoa('key:secret')}` }
export const ask = (mock, form, headers = BASIC) =>
  as(mock, '').send('POST', '/token', new URLSearchParams(form), headers)
export const login = (mock, username = 'nryan', password = 'anything') =>
  ask(mock, { grant_type: 'password', username, password })
export const refresh = (mock, { refresh_token }) =>
  ask(mock, { grant_type: 'refresh_token', refresh_token })
