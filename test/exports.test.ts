import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ROOT } from './support/processes.js'

test('every public export has a doc comment in the built types', () => {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const files = Object.values(exports).flatMap(({ types }) => (types ? join(ROOT, types) : []))
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  })
  const checker = program.getTypeChecker()
  const symbols = files.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  )
  const hasComment = (symbol) => {
    const isAlias = symbol.flags & ts.SymbolFlags.Alias
    const declared = isAlias ? checker.getAliasedSymbol(symbol) : symbol
    return declared.getDocumentationComment(checker).length > 0
  }
  expect(symbols.length).toBeGreaterThan(100)
  expect(symbols.filter((symbol) => !hasComment(symbol)).map(({ name }) => name)).toEqual([])
})
