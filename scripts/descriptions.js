import ts from 'typescript'

/** Gives each property of a JSON Schema the doc comment that it has in a TypeScript type. */
export function withDescriptions(schema, file, typeName) {
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es5.d.ts'], types: [] }
  const program = ts.createProgram([file], options)
  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  )

  function describe(part, optionalType) {
    const type = optionalType.getNonNullableType()
    if (part.items) return { ...part, items: describe(part.items, type.getNumberIndexType()) }
    if (!part.properties) return part
    const properties = Object.entries(part.properties).map(([name, inner]) => {
      const symbol = type.getProperty(name)
      const description = ts.displayPartsToString(symbol?.getDocumentationComment(checker))
      if (!description)
        throw new Error(`${name} in ${checker.typeToString(type)} needs a doc comment.`)
      return [name, { description, ...describe(inner, checker.getTypeOfSymbol(symbol)) }]
    })
    return { ...part, properties: Object.fromEntries(properties) }
  }
  return describe(
    schema,
    checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === typeName)),
  )
}
