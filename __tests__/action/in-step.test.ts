import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { readInputs } from '../../src/action/inputs.js'
import { outputsOf } from '../../src/action/outputs.js'
import { METADATA } from '../support/action.js'
import { ROOT } from '../support/project.js'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)

function inputsFrom(getInput) {
  const env = { ACTIONS_RUNTIME_TOKEN: 'token', ACTIONS_RESULTS_URL: 'set' }
  return readInputs({ getInput, env, workspace: '/work', tempDir: '/temp', defaultOutputDir: '/out' })
}

describe('action.yml', () => {
  test('declares the inputs that the code reads', () => {
    const asked = new Set()
    inputsFrom((name) => asked.add(name) && '')
    expect([...asked].sort()).toEqual(Object.keys(METADATA.inputs).sort())
  })

  test('has the defaults that the code gives an empty input', () => {
    const declared = (name) => (METADATA.inputs[name].default ?? '').replace(/^\$\{\{.*/, '')
    expect(inputsFrom(declared)).toEqual(inputsFrom(() => ''))
  })

  test('declares the outputs that the code sets', () => {
    const report = { command: 'diff', changes: [], failures: [], errors: [], warnings: [] }
    expect(Object.keys(outputsOf(report, {}))).toEqual(Object.keys(METADATA.outputs))
  })

  test('matches the tables in docs/action.md', () => {
    const inputs = Object.entries(METADATA.inputs).map(([name, { required, default: value, description }]) => {
      return `| \`${name}\` | ${required ? 'required' : value ? `\`${value}\`` : ''} | ${description} |`
    })
    const outputs = Object.entries(METADATA.outputs).map(
      ([name, { description }]) => `| \`${name}\` | ${description} |`,
    )
    expect(read('docs/action.md').match(/^\| `[a-z-]+` \|.*[^a-z] \|$/gm)).toEqual([...inputs, ...outputs])
  })

  test('suits the Marketplace', () => {
    expect(METADATA).toMatchObject({ runs: { using: 'node24' }, branding: { icon: 'layers', color: 'blue' } })
    expect(METADATA.description.length).toBeLessThan(125)
  })
})

describe('workflows', () => {
  const files = [...filesIn('examples/workflows', '.yaml'), ...filesIn('.github/workflows', '.yaml')]
  const pages = ['README.md', ...filesIn('docs', '.md')]
  const blocks = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/^```ya?ml\n([^]*?)^```/gm), ([, text], index) => ({
      name: `${page}, YAML block ${index + 1}`,
      text,
    })),
  )
  const sources = [...files.map((name) => ({ name, text: read(name) })), ...blocks]
  const OURS = /kontemplate-action@|^\.\/$/
  const stepsIn = (node) => {
    if (typeof node !== 'object' || node === null) return []
    return OURS.test(node.uses) ? [node] : Object.values(node).flatMap(stepsIn)
  }

  test.each(sources.filter(({ text }) => /uses: (\S*kontemplate-action@|\.\/$)/m.test(text)))('$name', ({ text }) => {
    const workflow = parse(text)
    const steps = stepsIn(workflow)
    expect(steps).not.toEqual([])
    for (const { uses, id, with: given } of steps) {
      expect(uses).toMatch(/^(org\/kontemplate-action@v1|\.\/)$/)
      expect(Object.keys(METADATA.inputs)).toEqual(expect.arrayContaining(Object.keys(given)))
      const literal = (name) => String(given[name] ?? '').replace(/^\$\{\{.*\}\}$/, '')
      expect(
        inputsFrom((name) =>
          literal(name)
            .replace(/\$\{\{.*?\}\}/g, 'x')
            .trim(),
        ).faults,
      ).toEqual([])
      const used = Array.from(text.matchAll(new RegExp(`steps\\.${id}\\.outputs\\.([\\w-]+)`, 'g')), ([, name]) => name)
      expect(Object.keys(METADATA.outputs)).toEqual(expect.arrayContaining(used))
    }
    for (const [, job, output] of text.matchAll(/needs\.([\w-]+)\.outputs\.([\w-]+)/g)) {
      if (workflow.jobs) expect(workflow.jobs[job].outputs).toHaveProperty([output])
    }
  })

  test.each(files)('%s has the least permissions, and runs one deploy at a time', (file) => {
    const { permissions, concurrency, jobs } = parse(read(file))
    expect(permissions.contents).toBe('read')
    for (const job of Object.values(jobs)) {
      const steps = stepsIn(job).map((step) => ({ command: 'template', comment: true, ...step.with }))
      const comments = steps.some(({ command, comment }) => comment && /diff|apply/.test(command))
      expect((job.permissions ?? permissions)['pull-requests']).toBe(comments ? 'write' : undefined)
      if (steps.some(({ command }) => command.includes('apply'))) {
        expect(job.concurrency ?? concurrency).toEqual({ group: expect.any(String), queue: 'max' })
        expect(steps.at(-1)['if-older']).toBe('skip')
      }
    }
  })

  test('docs/recipes.md links to every example', () => {
    for (const file of filesIn('examples/workflows', '.yaml'))
      expect(read('docs/recipes.md')).toContain(`](../${file})`)
  })

  test.each(files.filter((file) => /^on:\s+(pull_request_target|workflow_run)/m.test(read(file))))(
    '%s runs for forks only, and has no secret',
    (file) => {
      expect(parse(read(file)).jobs.diff.if).toMatch(/full_name != github\.repository$/)
      expect(read(file)).not.toContain('secrets.')
    },
  )
})
