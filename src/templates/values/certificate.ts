import { field } from './parameters.js'
import { GoValue, type Member, type Value } from './value.js'

/** A certificate and its private key, both in PEM. */
export class Certificate extends GoValue {
  readonly type = 'sprig.certificate'
  readonly kind = 'struct'

  constructor(
    readonly cert: string,
    readonly key: string,
  ) {
    super()
  }

  toString(): string {
    return `{${this.cert} ${this.key}}`
  }

  toData(): Value {
    return new Map([
      ['Cert', this.cert],
      ['Key', this.key],
    ])
  }

  override members(): Record<string, Member> {
    return { Cert: field(() => this.cert), Key: field(() => this.key) }
  }
}
