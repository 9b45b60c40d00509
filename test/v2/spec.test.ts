import { readFileSync } from 'node:fs'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { PERMISSIONS } from '../../src/model/permission.js'

const { components, paths } = parse(
  readFileSync(new URL('../../openapi/openapi.yaml', import.meta.url), 'utf8'),
)

function* examplesIn(node) {
  if (typeof node !== 'object' || node === null) return
  const named = Object.values(node.examples ?? {}).map(
    (each) => each.value ?? components.examples[each.$ref?.split('/').at(-1)]?.value,
  )
  if (node.schema)
    for (const value of 'example' in node ? [node.example] : named) yield [node.schema, value]
  for (const inner of Object.values(node)) yield* examplesIn(inner)
}

test('every example validates', () => {
  const ajv = new Ajv2020({ strict: false, validateFormats: false })
  const examples = [...examplesIn({ paths, components })]
  expect(examples.length).toBeGreaterThan(20)
  for (const [schema, value] of examples) {
    expect(
      ajv.validate({ ...schema, components: { schemas: components.schemas } }, value),
      JSON.stringify([value, ajv.errors]),
    ).toBe(true)
  }
})

test('every operation has an id of its own, for client generators', () => {
  const ids = Object.values(paths).flatMap(({ parameters: _, ...operations }) =>
    Object.values(operations).map(({ operationId }) => operationId),
  )
  expect(new Set(ids.filter(Boolean)).size).toBe(ids.length)
})

test('the spec and the model name the same permissions', () => {
  expect(components.schemas.Permission.enum).toEqual(PERMISSIONS)
})
