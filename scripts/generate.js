// Writes the files that are derived from others. With --check, fails if any of them is stale.
import { readFile, writeFile } from 'node:fs/promises'
import { build } from 'esbuild'
import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { parse } from 'yaml'
import { withDescriptions } from './descriptions.js'

async function apiModule(spec) {
  const ast = await openapiTS(new URL(`../${spec}`, import.meta.url), {
    transform: ({ format }) =>
      format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined,
  })
  const types = astToString(ast).replace(
    /^export interface (paths|components|operations) /gm,
    (line, name) => `/** The ${name} of ${spec}, in the form of openapi-typescript. */\n${line}`,
  )
  const table = operationTable(parse(await readFile(spec, 'utf8')))
  return `// Generated from ${spec} by \`npm run generate\`. Do not edit.\n${types}${table}`
}

/** What the router, the client and the runner need to know of each operation when they run. */
function operationTable({ paths, components }) {
  const resolve = (value, section) => components[section][value?.$ref?.split('/').at(-1)] ?? value
  const lines = Object.entries(paths).flatMap(([path, { parameters: _, ...methods }]) =>
    Object.entries(methods).map(([method, operation]) => {
      const row = {
        method: method.toUpperCase(),
        path,
        tag: operation.tags[0],
        needsToken: operation.security === undefined,
        consumes: Object.keys(resolve(operation.requestBody, 'requestBodies')?.content ?? {}),
      }
      return `    ${operation.operationId}: ${JSON.stringify(row)},\n`
    }),
  )
  return `export const OPERATIONS = {\n${lines.join('')}} as const;\n`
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
    // The fixture's own lists and dictionaries say what their members are. See fields.ts.
    const override = ({ zodSchema: { jsonType: type, member }, jsonSchema }) => {
      if (!member) return
      jsonSchema.type = type
      jsonSchema[type === 'array' ? 'items' : 'additionalProperties'] = convert(member)
    }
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
  const described = withDescriptions(convert(fixtureSchema), 'src/fixtures/types.ts', 'Fixture')
  return `${JSON.stringify({ ...head, ...described }, null, 2)}\n`
}

const files = {
  'src/v2/generated.ts': await apiModule('openapi/openapi.yaml'),
  'src/v3/generated.ts': await apiModule('openapi/v3.yaml'),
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
