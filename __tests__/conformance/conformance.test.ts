import { readdirSync, readFileSync } from 'node:fs'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { makeFolder, runCli } from '../support/project.js'

const FOLDER = new URL('.', import.meta.url)
const STACK_TRACE = /^\s+at .+:\d+:\d+\)?$/m
const END = '---\n# end of case\n'

function template({ files, args = [], cluster = 'cluster.yaml' }) {
  const contents = Object.entries(files).map(([path, text]) => [
    path,
    text.base64 ? Buffer.from(text.base64, 'base64') : text,
  ])
  const cwd = makeFolder(Object.fromEntries(contents))
  return runCli(['template', cluster, ...args], { cwd, env: { KONTEMPLATE_CASE: 'set' } })
}

/** Many templates in one run, a resource set each. A run reports the faults of all its files. */
function templateAll(values, cases) {
  const sets = cases.map((_, index) => `  - name: case-${index}\n  - name: end.yaml\n`)
  const files = {
    'values.yaml': values,
    'cluster.yaml': `import: [values.yaml]\ninclude:\n${sets.join('')}`,
    'end.yaml': END,
  }
  cases.forEach((each, index) => (files[`case-${index}/t.yaml`] = each.template))
  return template({ files })
}

function describeTemplates(values, cases) {
  const [passing, failing] = [cases.filter(({ fails }) => !fails), cases.filter(({ fails }) => fails)]
  let rendered, refused
  beforeAll(async () => {
    ;[rendered, refused] = await Promise.all([templateAll(values, passing), templateAll(values, failing)])
  })

  test('the valid templates render', () => expect(rendered).toMatchObject({ status: 0 }))

  test.each(passing.map((each, index) => [each.template, each.output, index]))('%j', (_, output, index) => {
    expect(rendered.stdout.split(`${END}\n`)[index]).toBe(`${output}\n`)
  })

  test('the invalid templates end in exit code 1, with no output and no stack trace', () => {
    expect(refused).toMatchObject({ status: 1, stdout: '', stderr: expect.not.stringMatching(STACK_TRACE) })
  })

  test.each(failing.map((each, index) => [each.template, index]))('%j fails', (_, index) => {
    expect(refused.stderr).toMatch(new RegExp(`error: case-${index}/t\\.yaml:\\d+:\\d+`))
  })
}

function describeRepositories(cases) {
  test.each(cases)('$name', async (expected) => {
    const { status, stdout, stderr } = await template(expected)
    expect(stderr).not.toMatch(STACK_TRACE)
    expect({ status, stdout }).toEqual(
      expected.fails ? { status: 1, stdout: '' } : { status: 0, stdout: expected.stdout },
    )
    for (const word of expected.mentions ?? []) expect(stderr).toContain(word)
  })
}

describe.each(readdirSync(FOLDER).filter((name) => name.endsWith('.json')))('%s', (name) => {
  const { values, cases } = JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8'))
  if (values === undefined) describeRepositories(cases)
  else describeTemplates(values, cases)
})
