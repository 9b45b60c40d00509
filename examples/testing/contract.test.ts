import { createMock } from 'tapis-pems-kit'
import { describeContract } from 'tapis-pems-kit/vitest'

// For a live server, give `url` in place of `fetch`, and take the tokens from the environment.
describeContract({
  fetch: createMock({ profile: 'service', fixture: 'team' }).fetch,
  system: 'data.team.example',
  dir: '/nryan',
  owner: { username: 'nryan', token: 'nryan-token' },
  grantee: { username: 'rclemens', token: 'rclemens-token' },
  stranger: { username: 'jdoe', token: 'jdoe-token' },
  allowPublic: true,
})
