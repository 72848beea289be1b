import { createHash, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { inflateRawSync } from 'node:zlib'

const SERVICE = '/twirp/github.actions.results.api.v1.ArtifactService/'
const ARTIFACTS_OF_A_JOB = 500
const BLOCK_BYTES = 8 * 1024 * 1024

const refusal = (status, code, msg) => ({ status, body: { code, msg } })

/** Path to bytes, read from the zip's central directory. */
function unzip(zip) {
  const end = zip.lastIndexOf(Buffer.from('PK\x05\x06', 'latin1'))
  const files = {}
  for (let left = zip.readUInt16LE(end + 10), at = zip.readUInt32LE(end + 16); left > 0; left--) {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((offset) => zip.readUInt16LE(at + offset))
    const header = zip.readUInt32LE(at + 42)
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28)
    const data = zip.subarray(start, start + zip.readUInt32LE(at + 20))
    files[zip.toString('utf8', at + 46, at + 46 + nameLength)] = zip.readUInt16LE(at + 10) ? inflateRawSync(data) : data
    at += 46 + nameLength + extraLength + commentLength
  }
  return files
}

/**
 * A stand-in for GitHub's artifact service and its blob store, for one workflow run. Pass `env` to the Action.
 * `artifacts` holds `{ id, name, expiresAt, files, bytes }`, where `files` maps each path in the zip to its text and
 * `bytes` to its bytes. `refuseNext(status, msg)` fails the next call.
 */
export async function startArtifactService() {
  const ids = { workflow_run_backend_id: randomUUID(), workflow_job_run_backend_id: randomUUID() }
  const claims = { scp: `Actions.GenericRead:0 Actions.Results:${Object.values(ids).join(':')}` }
  const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url')
  const token = `${encode({ alg: 'none' })}.${encode(claims)}.${randomUUID()}`
  const artifacts = []
  const uploads = new Map()
  const refusals = []
  let lastId = 41

  const methods = {
    CreateArtifact({ name, version, expires_at }) {
      if (!name || /[":<>|*?\r\n/\\]/.test(name) || version !== 7)
        return refusal(400, 'invalid_argument', 'bad request')
      if (artifacts.some((artifact) => artifact.name === name)) {
        return refusal(409, 'already_exists', 'an artifact with this name already exists on the workflow run')
      }
      if (artifacts.length >= ARTIFACTS_OF_A_JOB) return refusal(403, 'permission_denied', 'too many artifacts')
      const sig = randomUUID()
      uploads.set(sig, { name, expiresAt: expires_at, blocks: new Map() })
      return { body: { ok: true, signed_upload_url: `${url}/account/container/blob?sig=${sig}` } }
    },
    FinalizeArtifact({ name, size, hash }) {
      const [sig, { zip, expiresAt } = {}] = [...uploads].findLast(([, upload]) => upload.name === name) ?? []
      if (zip === undefined) return refusal(404, 'not_found', 'artifact not found')
      if (size !== String(zip.length) || hash !== `sha256:${createHash('sha256').update(zip).digest('hex')}`) {
        return refusal(400, 'invalid_argument', 'the size or hash differs from the upload')
      }
      uploads.delete(sig)
      const bytes = unzip(zip)
      const files = Object.fromEntries(Object.entries(bytes).map(([path, content]) => [path, content.toString()]))
      artifacts.push({ id: ++lastId, name, expiresAt, size, files, bytes })
      return { body: { ok: true, artifact_id: String(lastId) } }
    },
  }

  function call(request, body) {
    const method = request.method === 'POST' && methods[request.url.slice(SERVICE.length)]
    if (!method) return refusal(404, 'bad_route', 'no such method')
    if (request.headers.authorization !== `Bearer ${token}`) return refusal(401, 'unauthenticated', 'invalid token')
    const fields = JSON.parse(body)
    if (Object.keys(ids).some((key) => fields[key] !== ids[key])) return refusal(403, 'permission_denied', 'other job')
    return refusals.shift() ?? method(fields)
  }

  function store(request, body) {
    const query = new URL(request.url, url).searchParams
    const upload = uploads.get(query.get('sig'))
    if (request.method !== 'PUT' || upload === undefined || request.headers.authorization) return { status: 403 }
    if (query.get('comp') === 'block') {
      if (body.length > BLOCK_BYTES) return { status: 413 }
      upload.blocks.set(query.get('blockid'), body)
      return { status: 201 }
    }
    const blocks = Array.from(String(body).matchAll(/<Latest>(.*?)<\/Latest>/g), ([, id]) => upload.blocks.get(id))
    if (query.get('comp') !== 'blocklist' || blocks.includes(undefined)) return { status: 400 }
    upload.zip = Buffer.concat(blocks)
    return { status: 201 }
  }

  const server = createServer(async (request, response) => {
    const { status = 200, body } = (request.url.startsWith(SERVICE) ? call : store)(request, await buffer(request))
    // Spares tests the client's first pause of 8 s.
    if (status === 429) response.setHeader('retry-after', '1')
    response.writeHead(status, body && { 'content-type': 'application/json' }).end(body && JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}`

  return {
    env: { ACTIONS_RUNTIME_TOKEN: token, ACTIONS_RESULTS_URL: `${url}/`, GITHUB_RETENTION_DAYS: '90' },
    artifacts,
    refuseNext: (status, msg) => void refusals.push(refusal(status, 'refused', msg)),
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  }
}
