import type { ValueSource } from '../config/model.js'
import { readValues, sourceOf } from '../config/value-sources.js'
import { problemsOf, UserError, type Warn } from '../core/problems.js'
import { decodeText } from '../core/text.js'
import type { StandIn } from '../secrets/stand-ins.js'
import { YamlLimitError } from '../yaml/tree.js'
import type { DefaultFiles, SourceFile } from './model.js'
import { looksEncrypted, type Opened } from './sops/model.js'
import type { OpenerSettings, SopsOpener } from './sops/opener.js'

/** The values of an import or a default file. */
export interface ValueFile extends ValueSource {
  readonly sops?: Opened<ValueSource>
}

interface Settings extends OpenerSettings {
  /** The cluster file's `sops`. */
  readonly decrypts: boolean
}

/** `password: ENC[AES256_GCM,…`, at the top of a file or one level down. */
const ENCRYPTED_VALUE = /^\s{0,4}"?[\w.-]+"?: "?ENC\[AES256_GCM,/m

/** Makes values of files, and decrypts those of SOPS. A file that many sets use is read, and warned of, once. */
export class ValueFiles {
  private readonly defaults = new Map<SourceFile, Promise<ValueFile | undefined>>()
  private readonly manifests = new Map<SourceFile, Promise<SourceFile>>()
  private opener?: Promise<SopsOpener>

  constructor(private readonly settings: Settings) {}

  async readImport(file: SourceFile): Promise<ValueFile> {
    const text = decodeText(file.bytes, file.at)
    return (await this.readEncrypted(text, file)) ?? readValues(text, file.at, this.settings.warn)
  }

  /** The first of a set's default files that can be read. */
  async readDefaults({ files, forgiving }: DefaultFiles, warn: Warn): Promise<ValueFile | undefined> {
    for (const [index, file] of files.entries()) {
      const read = this.defaults.get(file) ?? this.readDefault(file, { files: files.slice(index + 1), forgiving }, warn)
      this.defaults.set(file, read)
      const values = await read
      if (values !== undefined) return values
    }
    return undefined
  }

  /** A manifest or a chart's values file, with its content if it is encrypted. */
  openManifest(file: SourceFile): SourceFile | Promise<SourceFile> {
    if (!this.settings.decrypts) return file
    const opened = this.manifests.get(file) ?? this.decryptManifest(file)
    this.manifests.set(file, opened)
    return opened
  }

  private async readDefault(file: SourceFile, others: DefaultFiles, warn: Warn): Promise<ValueFile | undefined> {
    const text = decodeText(file.bytes, file.at)
    const encrypted = await this.readEncrypted(text, file)
    try {
      const values = encrypted ?? readValues(text, file.at, warn)
      for (const { name, at } of others.files) {
        warn({ message: `${name} is ignored, as ${file.name} holds the default values`, at })
      }
      return values
    } catch (error: unknown) {
      // Kontemplate passes over a broken default file, and takes the next.
      if (!others.forgiving || error instanceof YamlLimitError) throw error
      for (const problem of problemsOf(error))
        warn({ ...problem, message: `${file.name} is ignored. ${problem.message}` })
      return undefined
    }
  }

  private async readEncrypted(text: string, { at }: SourceFile): Promise<ValueFile | undefined> {
    const { decrypts, warn } = this.settings
    if (!looksEncrypted(text) && !ENCRYPTED_VALUE.test(text)) return undefined
    if (!decrypts) {
      const message = 'This file is encrypted with SOPS, and its values are used as ciphertext'
      if (looksEncrypted(text)) warn({ message, at, hint: 'Add "sops: true" to the cluster file.', severity: 'notice' })
      return undefined
    }
    const file = await (await this.load()).open(text, at, { isManifest: false })
    if (file === undefined && ENCRYPTED_VALUE.test(text)) {
      throw new UserError('This file has encrypted values, but not the "sops" map that is needed to decrypt them', {
        at,
      })
    }
    if (file === undefined) return undefined
    const { documentsOf } = await import('./sops/content.js')
    const [, second] = file.documents
    if (second)
      warn({ message: 'Only the first YAML document is read; this one is ignored', at: { ...at, line: second.line } })
    const valuesWith = (standIn?: StandIn): ValueSource => sourceOf(documentsOf(file, standIn)[0], at)
    const withStandIns: ValueSource[] = []
    return { ...valuesWith(), sops: { file, with: (standIn) => (withStandIns[standIn] ??= valuesWith(standIn)) } }
  }

  private async decryptManifest(source: SourceFile): Promise<SourceFile> {
    const text = decodeText(source.bytes, source.at)
    const file = looksEncrypted(text)
      ? await (await this.load()).open(text, source.at, { isManifest: true })
      : undefined
    if (file === undefined) return source
    const { contentOf } = await import('./sops/content.js')
    const contentWith = (standIn: StandIn): SourceFile => ({ ...source, content: contentOf(file, standIn) })
    return { ...source, content: contentOf(file), sops: { file, with: contentWith } }
  }

  private load(): Promise<SopsOpener> {
    return (this.opener ??= import('./sops/opener.js').then(({ SopsOpener }) => new SopsOpener(this.settings)))
  }
}
