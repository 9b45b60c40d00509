// Writes the files that are derived from others. With --check, fails if any of them is stale.
import { readFile, writeFile } from 'node:fs/promises'
import { build } from 'esbuild'
import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'

async function apiTypes() {
  const ast = await openapiTS(new URL('../openapi/openapi.yaml', import.meta.url), {
    transform: ({ format }) =>
      format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined,
  })
  return `// Generated from openapi/openapi.yaml by \`npm run generate\`. Do not edit.\n${astToString(ast)}`
}

async function fixtureJsonSchema() {
  const contents = `
    import * as z from 'zod/mini'
    import { ROLES } from './src/model/world.js'
    import { fixtureSchema, rolesSchema } from './src/fixtures/schema.js'
    const metadata = z.registry()
    metadata.add(fixtureSchema, { title: 'tapis-pems-kit fixture' })
    metadata.add(rolesSchema, { type: 'object', additionalProperties: { enum: ROLES } })
    export default z.toJSONSchema(fixtureSchema, { target: 'draft-7', unrepresentable: 'any', metadata })`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    write: false,
  })
  const module = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)
  return `${JSON.stringify(module.default, null, 2)}\n`
}

const files = {
  'src/generated/api.ts': await apiTypes(),
  'fixtures/fixture.schema.json': await fixtureJsonSchema(),
}

for (const [file, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    await writeFile(file, text)
  } else if ((await readFile(file, 'utf8')) !== text) {
    console.error(`${file} is stale. Run: npm run generate`)
    process.exitCode = 1
  }
}
