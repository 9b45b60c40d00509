import { PAGES, testExamplesIn } from './support/docs.js'

testExamplesIn(PAGES.filter((page) => page !== 'README.md'))
