export const WARNING_HEADER = 'X-Mock-Warning'
export const NAMESPACE_HEADER = 'X-Mock-Namespace'
