import type { Options } from '../../core/options.js'
import type { Warn } from '../../core/problems.js'
import type { Secrets } from '../../secrets/secrets.js'
import type { Access } from './access.js'

export interface RemoteSettings {
  readonly options: Options
  readonly access: Access
  readonly secrets: Secrets
  readonly warn: Warn
}
