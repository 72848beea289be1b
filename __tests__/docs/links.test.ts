import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, test } from '@jest/globals'
import MarkdownIt from 'markdown-it'
import { ROOT } from '../support/project.js'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)
const PAGES = ['README.md', ...['docs', 'examples', '__tests__'].flatMap((folder) => filesIn(folder, '.md'))]
const tokensOf = (page) => new MarkdownIt({ html: true }).parse(read(page), {})

/** As GitHub makes them: "Without a cluster: `against: base`" is `without-a-cluster-against-base`. */
function anchorsOf(page) {
  const headings = tokensOf(page).filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
  const texts = headings.map(({ children }) => children.map(({ content }) => content).join(''))
  return texts.map((text) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )
}

/** Links within the repository, from its root. */
function linksOf(page) {
  return tokensOf(page)
    .flatMap(({ children }) => children ?? [])
    .map((token) => token.attrGet('href') ?? token.attrGet('src'))
    .filter((target) => target !== null && !/^\w+:/.test(target))
    .map((target) => (target.startsWith('#') ? page + target : posix.join(posix.dirname(page), target)))
}

function isBroken(link) {
  const [path, anchor] = link.split('#')
  return !existsSync(join(ROOT, path)) || (anchor !== undefined && !anchorsOf(path).includes(anchor))
}

test.each(PAGES)('every link in %s leads to a file, and to a heading in it', (page) => {
  expect(linksOf(page).filter(isBroken)).toEqual([])
})

test('the README links to every page of the manual', () => {
  const linked = linksOf('README.md').map((link) => link.split('#')[0])
  expect(filesIn('docs', '.md').filter((page) => !linked.includes(page))).toEqual([])
})

test('every page and example that a message or comment names exists', () => {
  const texts = [...filesIn('src', '.ts'), 'action.yml'].map(read)
  const named = texts.flatMap((text) => text.match(/(?<![\w/])(?:docs|examples)\/[\w/-]+(?:\.\w+)?(?:#[\w-]+)?/g) ?? [])
  expect(named).not.toEqual([])
  expect(named.filter(isBroken)).toEqual([])
})
