export { loadFixture } from './files.js'
export { type ListenOptions, listen, type RunningServer } from './listen.js'
export { createListener, type ListenerOptions } from './listener.js'
export { type Certificate, generateCertificate } from './tls.js'
