import MarkdownIt from 'markdown-it'

const parser = new MarkdownIt({ html: true })

/**
 * What a Markdown text renders to: `html`, `tags` (the names of raw HTML tags), `links`, `fences` (their contents),
 * `rows` (the cells of tables), and `prose`: all text outside code, in which GitHub looks for mentions and references.
 */
export function readMarkdown(markdown) {
  const found = { html: parser.render(markdown), tags: [], links: [], fences: [], rows: [], prose: '' }
  let row
  for (const token of parser.parse(markdown, {}).flatMap((block) => [block, ...(block.children ?? [])])) {
    const { type, content } = token
    if (type === 'fence' || type === 'code_block') found.fences.push(content)
    if (type === 'link_open' || type === 'image') found.links.push(token.attrGet('href') ?? token.attrGet('src'))
    if (type === 'text') found.prose += `${content}\n`
    if (type === 'tr_open') found.rows.push((row = []))
    if (type === 'tr_close') row = undefined
    if (type === 'inline') row?.push(token.children.map(plainText).join(''))
    if (type.startsWith('html_')) {
      found.tags.push(...Array.from(content.matchAll(/<([^\s>]+)/g), ([, name]) => name))
      found.links.push(...Array.from(content.matchAll(/<a href="([^"]*)"/g), ([, url]) => url))
      found.prose += content.replace(/<code>[^<]*<\/code>|<[^>]*>/g, '')
    }
  }
  return found
}

function plainText({ type, content }) {
  if (type === 'html_inline') return content === '<br>' ? '; ' : ''
  return content.replaceAll('\u00a0', ' ')
}
