/** The bundler gives a style sheet as text where it is imported by name. */
declare module '*.css' {
  const text: string
  export default text
}
