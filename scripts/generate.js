// Writes the files that are derived from others. With --check, fails if any of them is stale.
import { readFile, writeFile } from 'node:fs/promises'
import { build } from 'esbuild'
import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'

async function apiTypes(spec) {
  const ast = await openapiTS(new URL(`../${spec}`, import.meta.url), {
    transform: ({ format }) =>
      format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined,
  })
  return `// Generated from ${spec} by \`npm run generate\`. Do not edit.\n${astToString(ast)}`
}

async function fixtureJsonSchema() {
  const contents = `export * as z from 'zod/mini'; export { fixtureSchema } from './src/fixtures/schema.js'`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    write: false,
  })
  const { z, fixtureSchema } = await import(
    `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
  )
  const convert = (schema) => {
    const override = ({ zodSchema: { jsonType: type, member }, jsonSchema }) =>
      member &&
      Object.assign(jsonSchema, {
        type,
        [type === 'array' ? 'items' : 'additionalProperties']: convert(member),
      })
    const { $schema: _, ...json } = z.toJSONSchema(schema, {
      target: 'draft-7',
      unrepresentable: 'any',
      override,
    })
    return json
  }
  const head = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'tapis-pems-kit fixture',
  }
  return `${JSON.stringify({ ...head, ...convert(fixtureSchema) }, null, 2)}\n`
}

const files = {
  'src/v2/generated.ts': await apiTypes('openapi/openapi.yaml'),
  'src/v3/generated.ts': await apiTypes('openapi/v3.yaml'),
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
