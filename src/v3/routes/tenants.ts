import { quote } from '../../base/values.js'
import { invalid, success } from '../answers.js'
import type { Call } from '../call.js'
import { baseUrlOf } from '../call.js'
import type { SuccessOf } from '../operations.js'
import { inMicroseconds } from '../times.js'
import type { Site, Tenant } from '../wire.js'

const AUDIT = { create_time: inMicroseconds(), last_update_time: inMicroseconds() }

export async function listTenants(call: Call): Promise<SuccessOf<'listTenants'>> {
  return success('Tenants retrieved successfully.', [await describeTenant(call)], {})
}

export async function getTenant(call: Call<'id'>): Promise<SuccessOf<'getTenant'>> {
  checkId(call, 'tenant')
  return success('Tenants retrieved successfully.', await describeTenant(call), {})
}

export function listSites(call: Call): SuccessOf<'listSites'> {
  return success('Sites retrieved successfully.', [describeSite(call)], {})
}

export function getSite(call: Call<'id'>): SuccessOf<'getSite'> {
  checkId(call, 'site')
  return success('Sites retrieved successfully.', describeSite(call), {})
}

function checkId({ param, backend }: Call<'id'>, kind: 'tenant' | 'site'): void {
  const id = backend.store.tenant()
  if (param('id') === id) return
  throw invalid(`There is no ${kind} ${quote(param('id'))}. The mock's is ${id}.`)
}

async function describeTenant({ backend, request, signer }: Call): Promise<Tenant> {
  const base = baseUrlOf(backend, request)
  const id = backend.store.tenant()
  return {
    tenant_id: id,
    site_id: id,
    base_url: base,
    status: 'active',
    public_key: await signer.publicPem(),
    token_service: `${base}/v3/tokens`,
    security_kernel: `${base}/v3/security`,
    authenticator: `${base}/v3/oauth2`,
    owner: 'owner@example.com',
    admin_user: [...backend.store.users()].find(({ admin }) => admin)?.username ?? 'admin',
    token_gen_services: [],
    description: 'The tenant of tapis-pems-kit',
    ...AUDIT,
  }
}

function describeSite({ backend, request }: Call): Site {
  const base = baseUrlOf(backend, request)
  const id = backend.store.tenant()
  return {
    site_id: id,
    primary: true,
    base_url: base,
    tenant_base_url_template: base,
    site_admin_tenant_id: id,
    services: ['authenticator', 'files', 'systems', 'tenants'],
    ...AUDIT,
  }
}
